//! One running app: the page's own, or an embed's.

use crate::browser::Host;
use crate::controller::Controller;
use crate::state::{
    self, Action, Extras, Message, Options, PlaybackAction, ScreenAction, SourceAction, State, Tone,
};
use crate::work::{File, post};
use chromacut::Graph;
use chromacut::present::document::Document;
use chromacut::present::document::link::Parameters;
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

#[wasm_bindgen]
pub struct App(Rc<Controller>);

#[wasm_bindgen]
impl App {
    pub fn page(container: HtmlElement, host: Host, preset: Option<String>) -> Self {
        Self(Controller::mount_page(container, host, preset))
    }

    /// Empty until it is given a graph.
    pub fn embed(container: HtmlElement, host: Host) -> Self {
        let mut state = State::new(Document::new("", Graph::default()), Step::Start);
        state.options = Options::embed(&Parameters::default()).unwrap_or_default();
        Self(Controller::mount(container, host, state))
    }

    pub fn destroy(&self) {
        self.0.destroy();
    }

    pub fn configure(&self, parameters: &str) {
        let faulty = |cause| Options { fault: Some(cause), ..self.0.state().options.clone() };
        self.0.dispatch(Action::Configure(
            Options::embed(&Parameters::parse(parameters)).unwrap_or_else(faulty),
        ));
    }

    #[wasm_bindgen(js_name = openLink)]
    pub fn open_link(&self, parameters: &str) {
        self.0.dispatch(Action::OpenLink(Parameters::parse(parameters), Extras::default()));
    }

    #[wasm_bindgen(js_name = openFile)]
    pub fn open_file(&self, name: String, bytes: Vec<u8>, parameters: &str) {
        let file = Rc::new(File::new(name, bytes));
        self.0.dispatch(SourceAction::OpenFile(file, Parameters::parse(parameters)));
    }

    pub fn complain(&self, message: &str) {
        self.0.dispatch(ScreenAction::Say(Message::error(message)));
    }

    pub fn receive(&self, replies: &[u8]) -> Result<(), JsError> {
        self.0.dispatch(Action::Replies(post::unpack(replies)?));
        Ok(())
    }

    #[wasm_bindgen(js_name = workerFailed)]
    pub fn worker_failed(&self, cause: String) {
        self.0.dispatch(Action::WorkerFailed(cause));
    }

    #[wasm_bindgen(js_name = setVisible)]
    pub fn set_visible(&self, visible: bool) {
        self.0.set_visible(visible);
    }

    fn stride(&self, name: Option<String>) -> Result<Stride, JsError> {
        name.map_or(Ok(self.0.state().playback.stride), |name| state::stride(&name))
            .map_err(|error| JsError::new(&error))
    }

    fn take(&self, action: Option<Action>) -> bool {
        action.map(|action| self.0.dispatch(action)).is_some()
    }

    pub fn next(&self, stride: Option<String>) -> Result<bool, JsError> {
        Ok(self.take(self.0.state().forwards(self.stride(stride)?)))
    }

    pub fn previous(&self, stride: Option<String>) -> Result<bool, JsError> {
        Ok(self.take(self.0.state().backwards(self.stride(stride)?)))
    }

    pub fn seek(&self, step: &str) -> Result<(), JsError> {
        let action = self.0.state().going_to(step).map_err(|error| JsError::new(&error))?;
        self.0.dispatch(action);
        Ok(())
    }

    /// From this step, or in a lesson from this page. `undefined` while they are being computed.
    pub fn steps(&self, step: &str, page: usize) -> Option<Vec<String>> {
        self.0.state().steps_from(step.parse().ok()?, page)
    }

    pub fn play(&self, playing: bool) {
        self.0.dispatch(PlaybackAction::Play(playing));
    }

    /// As JSON, which is quick to compare. `undefined` while the step is still being computed.
    pub fn status(&self) -> Option<String> {
        let state = self.0.state();
        if state.sources.reading.is_some() || state.computation.is_stale() || state.is_behind() {
            return None;
        }
        let moment = state.computation.run().at(state.step()).in_words(state.document().words());
        let narration = match &state.lesson {
            Some(visit) => visit.narration(),
            None => moment.narration().to_string(),
        };
        let status = serde_json::json!({
            "step": moment.step(),
            "cut": moment.cut(),
            "narration": narration,
            "verdict": moment.verdict(),
            "page": state.place().map(|place| place.index + 1),
            "first": state.backwards(state.playback.stride).is_none(),
            "last": state.forwards(state.playback.stride).is_none(),
        });
        Some(status.to_string())
    }

    #[wasm_bindgen(getter)]
    pub fn playing(&self) -> bool {
        self.0.state().playback.playing
    }

    /// Whether an error is on show.
    #[wasm_bindgen(getter)]
    pub fn failed(&self) -> bool {
        self.0.state().screen.message.as_ref().is_some_and(|message| message.tone == Tone::Error)
    }

    /// The parameters that would bring back the document and the step.
    pub fn fragment(&self) -> String {
        self.0.state().bookmark().fragment()
    }
}
