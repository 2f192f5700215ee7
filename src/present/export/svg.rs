//! A poster as an SVG file with no style sheet, script or font file.

use super::page::SIZE;
use super::poster::{Part, Poster};
use crate::graph::words::xml_escaped as escaped;
use crate::present::scene::svg::{markup, number};
use crate::present::scene::{Ink, Item, Theme};

/// The poster as an SVG file that needs no style sheet.
pub fn file(poster: &Poster, theme: Theme) -> String {
    of_parts(poster, &poster.parts, theme)
}

/// The same with other parts, such as those of one frame of a film.
pub fn of_parts(poster: &Poster, parts: &[Part], theme: Theme) -> String {
    let (width, height) = (SIZE.x, SIZE.y);
    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" \
         font-family=\"Helvetica, Arial, sans-serif\" role=\"img\">\n<title>{}</title>\n<desc>{}</desc>\n",
        escaped(&poster.title),
        escaped(&poster.narration),
    );
    let paper = Ink::Paper.hex(theme);
    text += &format!("<rect width=\"{width}\" height=\"{height}\" fill=\"{paper}\"></rect>\n");
    for Part { corner, scene, .. } in parts {
        let [x, y, width, height] = [corner.x, corner.y, scene.size.x, scene.size.y].map(number);
        text += &format!("<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\">\n");
        text.extend(scene.items.iter().filter(|item| item.lasts()).map(|item| group(item, theme)));
        text += "</svg>\n";
    }
    text + "</svg>\n"
}

fn group(item: &Item, theme: Theme) -> String {
    format!(
        "<g transform=\"translate({} {})\">{}</g>\n",
        number(item.at.x),
        number(item.at.y),
        markup(&item.shapes, &|ink| ink.hex(theme))
    )
}
