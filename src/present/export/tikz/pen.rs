//! Scenes as TikZ commands. Each vertex is a named node, on which its disc and its edges hang.

use super::super::latex_text::latex;
use super::super::page::SIZE;
use super::super::poster::{Formulas, Part};
use super::styles::Styles;
use crate::graph::plane::{Point, point};
use crate::present::scene::svg::number;
use crate::present::scene::{Anchor, Face, Form, Ink, Item, Segment, Shape, Text, Theme};
use std::collections::{BTreeMap, BTreeSet};

/// Points to a scene unit: a poster then fills a 16:9 Beamer page.
pub const UNIT: f64 = 0.43;
/// TeX's lengths end at 16,384 points, so a wider arch is drawn as the part that is in view.
const WIDEST_ARCH: f64 = 4000.0;

pub fn at(point: Point) -> String {
    format!("({},{})", number(point.x), number(point.y))
}

fn length(units: f64) -> String {
    format!("{}pt", number(units * UNIT))
}

fn fitted(units: f64) -> String {
    format!("\\fit*{}", length(units))
}

pub struct Pen<'a> {
    styles: Styles,
    formulas: &'a Formulas,
    names: BTreeSet<String>,
    /// The node at each place of the part that is being drawn.
    nodes: BTreeMap<String, String>,
}

impl<'a> Pen<'a> {
    pub fn new(theme: Theme, formulas: &'a Formulas) -> Self {
        Self {
            styles: Styles::new(theme),
            formulas,
            names: BTreeSet::new(),
            nodes: BTreeMap::new(),
        }
    }

    /// The style of the background.
    pub fn paper(&mut self) -> String {
        let fill = format!("fill={}", self.styles.color(Ink::Paper));
        self.styles.name("background", fill)
    }

    /// The colors and styles that were used.
    pub fn definitions(&self) -> String {
        self.styles.definitions()
    }

    pub fn part(&mut self, Part { name, corner, scene }: &Part) -> String {
        let items = || scene.items.iter().filter(|item| item.lasts());
        let (low, high) = (at(*corner), at(*corner + scene.size));
        let mut tex = format!("% {name}\n\\begin{{scope}}\n\\clip {low} rectangle {high};\n");
        let prefix = if self.names.is_empty() { "v" } else { name };
        self.nodes.clear();
        tex.extend(items().filter_map(|item| self.node(prefix, item, *corner)));
        for item in items() {
            let origin = *corner + item.at;
            let node = item.known("data-vertex").and(self.nodes.get(&at(origin))).cloned();
            let origin = if node.is_some() { Point::default() } else { origin };
            let shapes: String =
                item.shapes.iter().map(|shape| self.shape(item, shape, origin)).collect();
            tex += &match node {
                Some(node) => {
                    format!("\\begin{{scope}}[shift={{({node})}}]\n{shapes}\\end{{scope}}\n")
                }
                None => shapes,
            };
        }
        tex + "\\end{scope}\n"
    }

    /// Declares the node of a vertex, such as `v-a`. It has the size of the disc, and draws nothing.
    fn node(&mut self, prefix: &str, item: &Item, corner: Point) -> Option<String> {
        let label = item.known("data-vertex")?;
        let Form::Circle { radius, .. } = item.shapes.first()?.form else { return None };
        let plain = label.replace(|c: char| !c.is_ascii_alphanumeric(), "");
        let numbered = (2..).map(|number| format!("{prefix}-{plain}-{number}"));
        let mut names = [format!("{prefix}-{plain}")].into_iter().chain(numbered);
        let name = names.find(|name| self.names.insert(name.clone()))?;
        let style =
            self.styles.name("vertex", format!("circle,minimum size={}", length(2.0 * radius)));
        let place = at(corner + item.at);
        let declaration = format!("\\node[{style}] ({name}) at {place} {{}};\n");
        self.nodes.insert(place, name);
        Some(declaration)
    }

    /// A point, by its node if it has one.
    fn end(&self, point: Point) -> String {
        self.nodes.get(&at(point)).map_or_else(|| at(point), |node| format!("({node}.center)"))
    }

    fn style(&mut self, item: &Item, shape: &Shape) -> Option<String> {
        let is_text = matches!(shape.form, Form::Text(_));
        let key = if is_text { "text" } else { "fill" };
        let mut options =
            Vec::from_iter(shape.fill.map(|ink| format!("{key}={}", self.styles.color(ink))));
        if let Some(stroke) = shape.stroke {
            let (color, width) = (self.styles.color(stroke.ink), fitted(stroke.width));
            options.push(format!("draw={color},line width={width}"));
            let dash = fitted(2.5 * stroke.width);
            options.extend(stroke.dashed.then(|| format!("dash pattern=on {dash} off {dash}")));
        }
        options.extend((shape.opacity < 1.0).then(|| format!("opacity={}", number(shape.opacity))));
        let role = match (shape.stroke.map(|stroke| stroke.ink), shape.fill) {
            (Some(Ink::Accent), _) if item.key.starts_with("edge") => "crossing edge".to_owned(),
            (Some(Ink::Danger), _) if item.key.starts_with("edge") => "marked edge".to_owned(),
            (Some(_), _) if item.key.starts_with("edge") => "edge".to_owned(),
            (Some(_), _) if item.key == "cut line" => "cut".to_owned(),
            (Some(ink), _) if item.key.starts_with("vertex") => format!("{} rim", ink.name()),
            (Some(ink), _) => format!("{} stroke", ink.name()),
            (None, Some(ink)) => {
                format!("{} {}", ink.name(), if is_text { "label" } else { "area" })
            }
            (None, None) => return None,
        };
        Some(self.styles.name(&role, options.join(",")))
    }

    fn shape(&mut self, item: &Item, shape: &Shape, origin: Point) -> String {
        let Some(style) = self.style(item, shape) else { return String::new() };
        let rectangle = |corner: Point, size: Point| {
            format!("{} rectangle {}", at(origin + corner), at(origin + corner + size))
        };
        let path = |outline: String| format!("\\path[{style}] {outline};\n");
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
                segments.iter().map(|&part| path(self.segment(part, origin))).collect()
            }
            Form::Text(text) => self.text(text, origin, &style),
        }
    }

    fn segment(&self, segment: Segment, origin: Point) -> String {
        let [start, end] = [0.0, 1.0].map(|share| self.end(origin + segment.at(share)));
        match segment {
            Segment::Line(..) => format!("{start} -- {end}"),
            Segment::Bend(from, control, to) => {
                // TikZ has only cubic curves.
                let [first, second] =
                    [from, to].map(|end| at(origin + end + (control - end) * (2.0 / 3.0)));
                format!("{start} .. controls {first} and {second} .. {end}")
            }
            Segment::Arch { width, height, .. } if width <= WIDEST_ARCH => format!(
                "{start} arc[start angle=180,end angle=0,x radius={},y radius={}]",
                length(width / 2.0),
                length(height)
            ),
            Segment::Arch { from, width, height } => {
                let (from, radius) = (origin + from, width / 2.0);
                let (first, last) = (from.x.max(0.0), (from.x + width).min(SIZE.x));
                let xs = (0..=12).map(|step| {
                    first
                        + (last - first)
                            * (1.0 - (f64::from(step) * std::f64::consts::PI / 12.0).cos())
                            / 2.0
                });
                let rise =
                    |x: f64| height * (1.0 - ((x - from.x) / radius - 1.0).powi(2)).max(0.0).sqrt();
                xs.map(|x| at(point(x, from.y - rise(x)))).collect::<Vec<_>>().join(" -- ")
            }
        }
    }

    fn text(&self, text: &Text, origin: Point, style: &str) -> String {
        let anchor = match text.anchor {
            Anchor::Start => "base west",
            Anchor::Middle => "base",
            Anchor::End => "base east",
        };
        let face = if text.italic { "\\slshape " } else { "" };
        let run = |(run, face)| match face {
            Face::Plain => self.words(run, text.faces.is_empty() && !run.contains(' ')),
            Face::Bold => format!(
                "\\textbf{{{}}}",
                self.words(run, !text.faces.is_empty() || !run.contains(' '))
            ),
            Face::Variable => format!("\\textrm{{\\textit{{{}}}}}", latex(run)),
            Face::Exponent => format!("\\textsuperscript{{{}}}", latex(run)),
        };
        format!(
            "\\node[{style},anchor={anchor},scale={}] at {} {{{face}{}}};\n",
            number(text.size * UNIT / 10.0),
            at(origin + point(text.at.x, text.baseline())),
            text.runs().into_iter().map(run).collect::<String>()
        )
    }

    /// A run of text, in which the labels that have a formula are set as that. A label such as "a"
    /// could be a word too, and counts only in a run of names.
    fn words(&self, run: &str, is_of_names: bool) -> String {
        let word = |word: &str| {
            let label = word.trim_end_matches([' ', ',', '.', ':']);
            let is_label = is_of_names || !label.chars().all(char::is_alphabetic);
            match self.formulas.get(label).filter(|_| is_label) {
                Some(formula) => format!("${formula}${}", latex(&word[label.len()..])),
                None => latex(word),
            }
        };
        run.split_inclusive(' ').map(word).collect()
    }
}
