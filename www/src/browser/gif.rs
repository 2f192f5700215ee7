//! Paints the frames of a GIF on a canvas. A worker cannot, since it draws no SVG.

use super::Host;
use chromacut::present::export::Frame;
use chromacut::present::export::gif::Gif;
use wasm_bindgen_futures::JsFuture;

/// `goes_on` is told how many frames are done. `None` if it says to stop.
pub async fn paint(
    host: &Host,
    frames: &[Frame],
    goes_on: impl Fn(usize) -> bool,
) -> Result<Option<Vec<u8>>, String> {
    let mut gif = Gif::new().map_err(|error| error.to_string())?;
    for (done, frame) in frames.iter().enumerate() {
        let pixels = JsFuture::from(host.paint(&frame.svg)).await;
        let pixels = pixels.map_err(|_| "the browser could not paint a frame")?;
        if !goes_on(done) {
            return Ok(None);
        }
        let pixels = js_sys::Uint8Array::new(&pixels).to_vec();
        gif.add(&pixels, frame.hundredths).map_err(|error| error.to_string())?;
    }
    gif.finish().map(Some).map_err(|error| error.to_string())
}
