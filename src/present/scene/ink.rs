//! The palette, by meaning.

use crate::Color;
use crate::graph::palette;

/// A color by its role. The theme decides what it looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Page,
    Paper,
    Text,
    Muted,
    /// Edges and outlines.
    Line,
    /// Borders and grids.
    Rule,
    /// The cut. No vertex color resembles it.
    Accent,
    AccentSoft,
    Wash,
    Naive,
    Danger,
    DangerWash,
    Good,
    GoodSoft,
    GoodWash,
    Color(Color),
    /// Text on that color.
    OnColor(Color),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

/// Each themed ink with its name in CSS, and its light and dark values.
const THEMED: [(Ink, &str, u32, u32); 15] = [
    (Ink::Page, "page", 0xf3f4f7, 0x0f1117),
    (Ink::Paper, "paper", 0xffffff, 0x191c25),
    (Ink::Text, "text", 0x1b2030, 0xeceef4),
    (Ink::Muted, "muted", 0x5b6478, 0xa2aabc),
    (Ink::Line, "line", 0x8b94a7, 0x6f788c),
    (Ink::Rule, "rule", 0xdde1e9, 0x303544),
    (Ink::Accent, "accent", 0x6728d4, 0xb79bff),
    (Ink::AccentSoft, "accent-soft", 0xc2b0fa, 0x604b9f),
    (Ink::Wash, "wash", 0xf2eefe, 0x26233d),
    (Ink::Naive, "naive", 0xccd1dc, 0x474e60),
    (Ink::Danger, "danger", 0xb42318, 0xff9188),
    (Ink::DangerWash, "danger-wash", 0xfef1f0, 0x3a2124),
    (Ink::Good, "good", 0x0b6b42, 0x6fdba6),
    (Ink::GoodSoft, "good-soft", 0x8fd8b4, 0x256b4c),
    (Ink::GoodWash, "good-wash", 0xe7f7ee, 0x17322a),
];

impl Ink {
    pub fn rgb(self, theme: Theme) -> [u8; 3] {
        match self {
            Self::Color(color) => palette::fill(color.into()),
            Self::OnColor(color) => palette::text_on(color.into()),
            _ => self.themed().map_or([0; 3], |&(_, _, light, dark)| {
                palette::channels(if theme == Theme::Light { light } else { dark })
            }),
        }
    }

    fn themed(self) -> Option<&'static (Ink, &'static str, u32, u32)> {
        THEMED.iter().find(|entry| entry.0 == self)
    }

    /// Such as "accent" or "color3".
    pub fn name(self) -> String {
        match self {
            Self::Color(color) => format!("color{color}"),
            Self::OnColor(color) => format!("on-color{color}"),
            _ => self.themed().map_or("", |entry| entry.1).to_owned(),
        }
    }

    pub fn hex(self, theme: Theme) -> String {
        palette::hex(self.rgb(theme))
    }

    /// Six capital hex digits, as LaTeX and PowerPoint write a color.
    pub fn code(self, theme: Theme) -> String {
        self.hex(theme)[1..].to_uppercase()
    }

    /// For a page that declares [`Ink::css_variables`].
    pub fn css(self) -> String {
        self.themed()
            .map_or_else(|| self.hex(Theme::Light), |entry| ["var(--", entry.1, ")"].concat())
    }

    pub fn css_variables(theme: Theme) -> String {
        THEMED.iter().map(|(ink, name, ..)| format!("--{name}:{};", ink.hex(theme))).collect()
    }
}

#[test]
fn text_meets_the_contrast_of_wcag_aa() {
    let inks = [Ink::Text, Ink::Muted, Ink::Accent, Ink::Danger, Ink::Good];
    let grounds = [Ink::Page, Ink::Paper, Ink::Wash, Ink::DangerWash, Ink::GoodWash];
    let pairs = inks.into_iter().flat_map(|ink| grounds.map(|ground| (ink, ground)));
    let on_colors = (1..=crate::MAX_COLORS).map(|color| (Ink::OnColor(color), Ink::Color(color)));
    for (ink, ground) in pairs.chain(on_colors) {
        for theme in [Theme::Light, Theme::Dark] {
            let lightness = |ink: Ink| palette::luminance(ink.rgb(theme)) + 0.05;
            let ratio = lightness(ink) / lightness(ground);
            assert!(ratio.max(1.0 / ratio) >= 4.5, "{ink:?} on {ground:?}, {theme:?}");
        }
    }
}
