//! How an embed looks and what it allows.

use chromacut::present::document::link::Parameters;
use chromacut::present::panel::Panel;
use chromacut::present::scene::Theme;
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use chromacut::present::view::View;
use chromacut::present::words::quoted;

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    pub embedded: bool,
    pub from: Step,
    pub to: Step,
    pub stride: Stride,
    pub panels: Vec<Panel>,
    pub view: View,
    /// `None` follows the system.
    pub theme: Option<Theme>,
    pub autoplay: bool,
    pub editable: bool,
    /// Why the last options that were given could not be used.
    pub fault: Option<String>,
}

/// The app on a page of its own.
impl Default for Options {
    fn default() -> Self {
        Self {
            embedded: false,
            from: Step::Start,
            to: Step::End,
            stride: Stride::Row,
            panels: Panel::ALL.map(|(_, panel)| panel).to_vec(),
            view: View::Bags,
            theme: None,
            autoplay: false,
            editable: true,
            fault: None,
        }
    }
}

impl Options {
    /// The parameters that are options.
    pub const NAMES: [&str; 8] =
        ["from", "to", "stride", "panels", "view", "theme", "autoplay", "editable"];

    /// Reads an embed's options from its attributes or its link.
    pub fn embed(parameters: &Parameters) -> Result<Self, String> {
        let from = parameters.step("from")?.unwrap_or(Step::Start);
        let to = parameters.step("to")?.unwrap_or(Step::End);
        if from > to {
            return Err(format!("from ({from}) comes after to ({to})"));
        }

        let given = |name: &str, usual: &'static str| parameters.get(name).unwrap_or(usual);
        let switch = |name: &str| match given(name, "false") {
            "" | "1" => Ok(true),
            "0" => Ok(false),
            value if value == name => Ok(true),
            value => choice(name, value, &[("true", true), ("false", false)]),
        };
        let themes = [("auto", None), ("light", Some(Theme::Light)), ("dark", Some(Theme::Dark))];
        Ok(Self {
            embedded: true,
            from,
            to,
            stride: stride(given("stride", "row"))?,
            panels: panels(parameters.get("panels"))?,
            view: view(parameters)?,
            theme: choice("theme", given("theme", "auto"), &themes)?,
            autoplay: switch("autoplay")?,
            // Some lessons ask for the vertices to be dragged.
            editable: switch("editable")? || parameters.get("lesson").is_some(),
            fault: None,
        })
    }
}

/// The strides, by their names in the `stride` option.
pub const STRIDES: [(&str, Stride); 3] =
    [("row", Stride::Row), ("phase", Stride::Phase), ("vertex", Stride::Vertex)];

fn panels(names: Option<&str>) -> Result<Vec<Panel>, String> {
    let panels = names.map_or(Ok(Panel::ON_A_SLIDE.to_vec()), Panel::list);
    panels.map_err(|cause| format!("panels: {cause}"))
}

/// The view that a link or an element asks for.
pub fn view(parameters: &Parameters) -> Result<View, String> {
    let view = parameters.get("view").map_or(Ok(View::default()), View::named);
    view.map_err(|cause| format!("view: {cause}"))
}

/// The stride with this name, or an error that lists the names.
pub fn stride(name: &str) -> Result<Stride, String> {
    choice("stride", name, &STRIDES)
}

fn choice<T: Copy>(option: &str, value: &str, choices: &[(&str, T)]) -> Result<T, String> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(value));
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        format!("{option}: expected one of {}, found {}", names.join(", "), quoted(value))
    })
}
