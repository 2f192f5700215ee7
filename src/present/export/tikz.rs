//! Posters as TikZ pictures, which need no package but `tikz`.

use super::latex_text::latex;
use super::page::SIZE;
use super::poster::{Part, Poster};
use crate::graph::plane::{Point, point};
use crate::present::scene::svg::number;
use crate::present::scene::{Anchor, Face, Form, Ink, Segment, Shape, Text, Theme};
use std::collections::BTreeSet;

/// Points to a scene unit: a poster then fills a 16:9 Beamer page.
const UNIT: f64 = 0.43;
/// TeX's lengths end at 16,384 points, so a wider arch is drawn as the part that is in view.
const WIDEST_ARCH: f64 = 4000.0;
/// Beamer holds several copies of a frame in TeX's fixed memory, so a long range takes several frames.
const FRAME_BYTES: usize = 450_000;

/// One poster as a LaTeX document.
pub fn page(poster: &Poster, theme: Theme) -> String {
    let (width, height) = (number(SIZE.x * UNIT + 2.0), number(SIZE.y * UNIT + 2.0));
    format!(
        "% Compile this with pdflatex, or copy the tikzpicture into your own document.\n\
         \\documentclass{{article}}\n\
         \\usepackage[paperwidth={width}pt,paperheight={height}pt,margin=0.5pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{}\\end{{document}}\n",
        picture(poster, theme, &format!("\\linewidth/{}pt", (SIZE.x * UNIT).ceil()))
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
    picture(poster, theme, "1")
}

/// `fit` is a formula for the scale. TikZ scales no line's width, so each length has it as a factor.
fn picture(poster: &Poster, theme: Theme, fit: &str) -> String {
    let mut pen = Pen { theme, codes: BTreeSet::new() };
    let paper = Shape::rounded_box(Point::default(), SIZE, 0.0).filled(Ink::Paper);
    let mut body = pen.shape(&paper, Point::default());
    for Part { corner, scene, .. } in &poster.parts {
        body += &format!(
            "\\begin{{scope}}\n\\clip {} rectangle {};\n",
            at(*corner),
            at(*corner + scene.size)
        );
        for item in scene.items.iter().filter(|item| item.lasts()) {
            body.extend(item.shapes.iter().map(|shape| pen.shape(shape, *corner + item.at)));
        }
        body += "\\end{scope}\n";
    }
    let colors: String = pen
        .codes
        .iter()
        .map(|code| format!("\\definecolor{{c{code}}}{{HTML}}{{{code}}}\n"))
        .collect();
    format!(
        "\\begin{{tikzpicture}}[x={UNIT}pt,y=-{UNIT}pt,line cap=round,inner sep=0pt,\
         font=\\fontsize{{10}}{{12}}\\sffamily]\n\\pgfmathsetmacro{{\\fit}}{{{fit}}}\n\
         \\tikzset{{scale=\\fit,transform shape}}\n{colors}{body}\\end{{tikzpicture}}%\n"
    )
}

fn at(point: Point) -> String {
    format!("({},{})", number(point.x), number(point.y))
}

fn length(units: f64) -> String {
    format!("{}pt", number(units * UNIT))
}

fn fitted(units: f64) -> String {
    format!("\\fit*{}", length(units))
}

struct Pen {
    theme: Theme,
    /// The colors used so far.
    codes: BTreeSet<String>,
}

impl Pen {
    fn color(&mut self, ink: Ink) -> String {
        let code = ink.code(self.theme);
        self.codes.insert(code.clone());
        format!("c{code}")
    }

    fn shape(&mut self, shape: &Shape, origin: Point) -> String {
        let mut options = Vec::new();
        let role = if matches!(shape.form, Form::Text(_)) { "text" } else { "fill" };
        options.extend(shape.fill.map(|ink| format!("{role}={}", self.color(ink))));
        if let Some(stroke) = shape.stroke {
            options.push(format!(
                "draw={},line width={}",
                self.color(stroke.ink),
                fitted(stroke.width)
            ));
            options.extend(
                stroke
                    .dashed
                    .then(|| format!("dash pattern=on {0} off {0}", fitted(2.5 * stroke.width))),
            );
        }
        if options.is_empty() {
            return String::new();
        }
        options.extend((shape.opacity < 1.0).then(|| format!("opacity={}", number(shape.opacity))));
        let options = options.join(",");
        let rectangle = |corner: Point, size: Point| {
            format!("{} rectangle {}", at(origin + corner), at(origin + corner + size))
        };
        let path = |outline: String| format!("\\path[{options}] {outline};\n");
        match &shape.form {
            Form::Box { size, .. } if size.x <= 0.0 || size.y <= 0.0 => String::new(),
            &Form::Box { corner, size, radius } => path(format!(
                "[rounded corners={}] {}",
                fitted(radius.min(size.x.min(size.y) / 2.01)),
                rectangle(corner, size)
            )),
            &Form::Circle { center, radius } => {
                path(format!("{} circle[radius={}]", at(origin + center), length(radius)))
            }
            Form::Polygons(outlines) => {
                let outline = |corners: &Vec<Point>| {
                    let corners = corners.iter().map(|&corner| at(origin + corner) + " -- ");
                    corners.collect::<String>() + "cycle\n"
                };
                path(outlines.iter().filter(|corners| !corners.is_empty()).map(outline).collect())
            }
            Form::Cells { corners, size } => {
                corners.iter().map(|&corner| path(rectangle(corner, *size))).collect()
            }
            Form::Path(segments) => {
                segments.iter().map(|&part| path(segment(part, origin))).collect()
            }
            Form::Text(text) => node(text, origin, &options),
        }
    }
}

fn segment(segment: Segment, origin: Point) -> String {
    match segment {
        Segment::Line(from, to) => format!("{} -- {}", at(origin + from), at(origin + to)),
        Segment::Bend(from, control, to) => {
            // TikZ has only cubic curves.
            let [first, second] =
                [from, to].map(|end| at(origin + end + (control - end) * (2.0 / 3.0)));
            format!("{} .. controls {first} and {second} .. {}", at(origin + from), at(origin + to))
        }
        Segment::Arch { from, width, height } if width <= WIDEST_ARCH => format!(
            "{} arc[start angle=180,end angle=0,x radius={},y radius={}]",
            at(origin + from),
            length(width / 2.0),
            length(height)
        ),
        Segment::Arch { from, width, height } => {
            let (from, radius) = (origin + from, width / 2.0);
            let (first, last) = (from.x.max(0.0), (from.x + width).min(SIZE.x));
            let xs = (0..=12).map(|step| {
                first
                    + (last - first) * (1.0 - (f64::from(step) * std::f64::consts::PI / 12.0).cos())
                        / 2.0
            });
            let rise =
                |x: f64| height * (1.0 - ((x - from.x) / radius - 1.0).powi(2)).max(0.0).sqrt();
            xs.map(|x| at(point(x, from.y - rise(x)))).collect::<Vec<_>>().join(" -- ")
        }
    }
}

fn node(text: &Text, origin: Point, options: &str) -> String {
    let anchor = match text.anchor {
        Anchor::Start => "base west",
        Anchor::Middle => "base",
        Anchor::End => "base east",
    };

    let face = if text.italic { "\\slshape " } else { "" };
    let run = |(run, face)| match face {
        Face::Plain => latex(run),
        Face::Bold => format!("\\textbf{{{}}}", latex(run)),
        Face::Variable => format!("\\textrm{{\\textit{{{}}}}}", latex(run)),
        Face::Exponent => format!("\\textsuperscript{{{}}}", latex(run)),
    };
    format!(
        "\\node[{options},anchor={anchor},scale={}] at {} {{{face}{}}};\n",
        number(text.size * UNIT / 10.0),
        at(origin + point(text.at.x, text.baseline())),
        text.runs().into_iter().map(run).collect::<String>()
    )
}
