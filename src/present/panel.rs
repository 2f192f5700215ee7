//! The parts of the screen, which an embed or an exported picture chooses from.

use crate::graph::words::quoted;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Panel {
    Layout,
    Graph,
    Why,
    Table,
    Narration,
    Controls,
}

impl Panel {
    pub const ALL: [(&str, Self); 6] = [
        ("layout", Self::Layout),
        ("graph", Self::Graph),
        ("why", Self::Why),
        ("table", Self::Table),
        ("narration", Self::Narration),
        ("controls", Self::Controls),
    ];

    /// What a slide shows unless it is told otherwise.
    pub const ON_A_SLIDE: [Self; 4] = [Self::Layout, Self::Table, Self::Narration, Self::Controls];

    /// Reads names with commas or spaces between them.
    pub fn list(names: &str) -> Result<Vec<Self>, String> {
        names.split([' ', ',']).filter(|name| !name.is_empty()).map(Self::named).collect()
    }

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    fn named(name: &str) -> Result<Self, String> {
        let found = Self::ALL.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        found.map(|&(_, panel)| panel).ok_or_else(|| {
            let names = Self::ALL.map(|(name, _)| name).join(", ");
            format!("expected one of {names}, found {}", quoted(name))
        })
    }
}
