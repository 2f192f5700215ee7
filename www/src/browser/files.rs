//! Files that the user chooses, drops or pastes.

use super::Host;
use crate::state::{Action, Message, ScreenAction, SourceAction};
use crate::work::File;
use chromacut::internal::reading::{Limits, own_file};
use chromacut::present::document::Document;
use chromacut::present::setting::Map;
use chromacut::present::step::Step;
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::FileList;

/// Reads the first of the files, and hands over the action that opens it or says why not.
pub fn open_first(files: Option<FileList>, send: impl FnOnce(Action) + 'static) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    spawn_local(async move {
        send(match read(&file).await {
            Ok(bytes) => opening(file.name(), bytes),
            Err(cause) => ScreenAction::Say(Message::not_opened(&file.name(), &cause)).into(),
        });
    });
}

pub fn opening(name: String, bytes: Vec<u8>) -> Action {
    SourceAction::OpenFile(Rc::new(File::new(name, bytes)), Default::default()).into()
}

async fn read(file: &web_sys::File) -> Result<Vec<u8>, String> {
    Limits::ANSWERED.check_bytes(file.size() as u64).map_err(|error| error.to_string())?;
    let buffer = JsFuture::from(file.array_buffer()).await;
    Ok(js_sys::Uint8Array::new(&buffer.map_err(|_| "it is a folder, or cannot be read")?).to_vec())
}

pub fn download_document(host: &Host, document: &Document, step: Step) {
    host.download(&file_name(&document.title, "json"), "application/json", &document.to_json(step));
}

/// The user's own file, with each region's color among its properties.
pub fn download_map(host: &Host, title: &str, map: &Map, coloring: &[u32]) {
    let (text, extension) = own_file(map, coloring);
    host.download(&file_name(title, extension), "application/json", &text);
}

/// Without the byte order mark, Excel does not take the file for UTF-8.
pub fn download_table(host: &Host, name: &str, csv: &str) {
    host.download(name, "text/csv", &format!("\u{feff}{csv}"));
}

/// A title as a file name that every system takes.
pub fn file_name(title: &str, extension: &str) -> String {
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String =
        words.collect::<Vec<_>>().join("-").to_lowercase().chars().take(60).collect();
    format!("{}.{extension}", if stem.is_empty() { "graph" } else { &stem })
}
