//! The named colors and styles at the head of a picture, where one edit changes every use.

use crate::present::scene::{Ink, Theme};
use std::collections::BTreeSet;

pub struct Styles {
    theme: Theme,
    inks: BTreeSet<Ink>,
    /// Each with its role, its name and its options, in the order of first use.
    styles: Vec<(String, String, String)>,
}

/// With a prefix, so that it redefines no color of the document around it.
fn color_name(ink: Ink) -> String {
    format!("cc-{}", ink.name())
}

impl Styles {
    pub fn new(theme: Theme) -> Self {
        Self { theme, inks: BTreeSet::new(), styles: Vec::new() }
    }

    pub fn color(&mut self, ink: Ink) -> String {
        self.inks.insert(ink);
        color_name(ink)
    }

    /// The name for these options. Where a role has several looks, the later ones are numbered.
    pub fn name(&mut self, role: &str, options: String) -> String {
        let of_role = || self.styles.iter().filter(|(known, ..)| known == role);
        if let Some((_, name, _)) = of_role().find(|(.., known)| *known == options) {
            return name.clone();
        }
        let name = match of_role().count() {
            0 => role.to_owned(),
            earlier => format!("{role} {}", earlier + 1),
        };
        self.styles.push((role.to_owned(), name.clone(), options));
        name
    }

    pub fn definitions(&self) -> String {
        let color = |&ink: &Ink| {
            format!("\\definecolor{{{}}}{{HTML}}{{{}}}\n", color_name(ink), ink.code(self.theme))
        };
        let style =
            |(_, name, options): &(_, String, String)| format!("  {name}/.style={{{options}}},\n");
        let styles: String = self.styles.iter().map(style).collect();
        self.inks.iter().map(color).collect::<String>() + &format!("\\tikzset{{\n{styles}}}\n")
    }
}
