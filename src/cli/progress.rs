//! Shows on a terminal that long work is still going.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

/// Work that ends sooner shows no progress.
const TICK: Duration = Duration::from_millis(500);
const CLEAR_LINE: &str = "\r\x1b[K";

/// Runs `work`, which may hand its latest news to the function that it is given.
pub fn show<T>(doing: &str, work: impl FnOnce(&dyn Fn(String)) -> T) -> T {
    if !io::stderr().is_terminal() {
        return work(&|_| {});
    }
    let (sender, receiver) = mpsc::channel();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let start = Instant::now();
            let mut news = String::new();
            loop {
                match receiver.recv_timeout(TICK) {
                    Ok(latest) => news = format!(": {latest}"),
                    Err(RecvTimeoutError::Timeout) => {}
                    Err(RecvTimeoutError::Disconnected) => return eprint!("{CLEAR_LINE}"),
                }
                if start.elapsed() >= TICK {
                    eprint!("{CLEAR_LINE}{doing} for {} s{news}", start.elapsed().as_secs());
                }
            }
        });
        work(&move |news| drop(sender.send(news)))
    })
}
