//! Posters as TikZ pictures, which need no package but `tikz`.

mod pen;
mod styles;

use super::page::SIZE;
use super::poster::Poster;
use crate::graph::plane::{Area, Point, point};
use crate::present::scene::svg::number;
use crate::present::scene::{Ink, Theme};
use pen::{Pen, UNIT, at};

/// Around the content of a cropped picture.
const MARGIN: f64 = 4.0;
/// Beamer holds several copies of a frame in TeX's fixed memory, so a long range takes several frames.
const FRAME_BYTES: usize = 450_000;

/// One poster as a LaTeX document, cropped to what it shows.
pub fn page(poster: &Poster, theme: Theme) -> String {
    let Area { center, size } = poster.content();
    let size = size + point(MARGIN, MARGIN) * 2.0;
    let (width, height) = ((size.x * UNIT).ceil(), (size.y * UNIT).ceil());
    format!(
        "% Compile this with pdflatex, or copy the tikzpicture into your own document.\n\
         \\documentclass{{article}}\n\
         \\usepackage[paperwidth={}pt,paperheight={}pt,margin=0.5pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{}\\end{{document}}\n",
        number(width + 1.5),
        number(height + 1.5),
        picture(
            poster,
            theme,
            (center - size * 0.5, size),
            &format!("min(1,\\linewidth/{width}pt)")
        )
    )
}

/// A Beamer document with a slide for each [`slide`].
pub fn beamer(pictures: Vec<String>, theme: Theme) -> String {
    let mut frames: Vec<Vec<String>> = vec![Vec::new()];
    for picture in pictures {
        let is_full = |frame: &&mut Vec<String>| {
            frame.iter().map(String::len).sum::<usize>() + picture.len() > FRAME_BYTES
        };
        match frames.last_mut().filter(|frame| frame.is_empty() || !is_full(frame)) {
            Some(frame) => frame.push(picture),
            None => frames.push(vec![picture]),
        }
    }
    let frames = frames.iter().map(|pictures| {
        let overlays = (1..)
            .zip(pictures)
            .map(|(overlay, picture)| format!("\\only<{overlay}>{{%\n{picture}}}%\n"));
        format!(
            "\\begin{{frame}}[plain]\n\\centering\n{}\\end{{frame}}\n",
            overlays.collect::<String>()
        )
    });
    format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\setbeamersize{{text margin left=0pt,text margin right=0pt}}\n\
         \\definecolor{{paper}}{{HTML}}{{{}}}\n\\setbeamercolor{{background canvas}}{{bg=paper}}\n\
         \\begin{{document}}\n{}\\end{{document}}\n",
        Ink::Paper.code(theme),
        frames.collect::<String>()
    )
}

pub fn slide(poster: &Poster, theme: Theme) -> String {
    let notes = [&poster.narration].into_iter().chain(&poster.solution);
    let notes = Vec::from_iter(notes.map(|note| super::latex_text::latex(note))).join(" ");
    format!("{}\\note{{{notes}}}%\n", picture(poster, theme, (Point::default(), SIZE), "1"))
}

/// `fit` is a formula for the scale. TikZ scales no line's width, so each length has it as a factor.
fn picture(poster: &Poster, theme: Theme, (corner, size): (Point, Point), fit: &str) -> String {
    let mut pen = Pen::new(theme, &poster.formulas);
    let paper = pen.paper();
    let body: String = poster.parts.iter().map(|part| pen.part(part)).collect();
    format!(
        "\\begin{{tikzpicture}}[x={UNIT}pt,y=-{UNIT}pt,line cap=round,inner sep=0pt,\
         font=\\fontsize{{10}}{{12}}\\sffamily]\n\\pgfmathsetmacro{{\\fit}}{{{fit}}}\n\
         \\tikzset{{scale=\\fit,transform shape}}\n{}\
         \\path[use as bounding box,{paper}] {} rectangle {};\n{body}\\end{{tikzpicture}}%\n",
        pen.definitions(),
        at(corner),
        at(corner + size),
    )
}
