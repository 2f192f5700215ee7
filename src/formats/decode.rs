//! Turns a file's bytes into text with `\n` line ends.

use super::{Notice, NoticeKind, ReadError};
use yore::code_pages::CP1252;

/// The text, and a notice if its encoding was guessed.
pub fn decode(bytes: &[u8]) -> Result<(String, Vec<Notice>), ReadError> {
    let mut notices = Vec::new();
    // UTF-16 shows in its byte-order mark, or in the zero byte of a first character in Latin-1.
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).unwrap_or_else(|_| {
            let message = "The file is not UTF-8, so it was read as Windows-1252.";
            notices.push(Notice::new(NoticeKind::Guessed, message));
            CP1252.decode(bytes).into_owned()
        }),
    };
    // Joined files carry byte-order marks in the middle, and DOS editors end a file with Ctrl-Z.
    let text = text.trim_end_matches('\x1a').replace('\u{feff}', "");
    if text.contains(is_binary) {
        return Err(not_text());
    }
    Ok((text.replace("\r\n", "\n").replace('\r', "\n"), notices))
}

/// Whether this is a control character that no text file has.
pub fn is_binary(c: char) -> bool {
    c.is_ascii_control() && !c.is_whitespace()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, ReadError> {
    let (pairs, []) = bytes.as_chunks() else { return Err(not_text()) };
    char::decode_utf16(pairs.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .map_err(|_| not_text())
}

fn not_text() -> ReadError {
    ReadError::new(
        "this is not a text file in UTF-8, UTF-16 or Windows-1252; \
         unpack it if it is compressed with anything but gzip",
    )
}
