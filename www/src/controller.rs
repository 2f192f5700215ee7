//! Holds the state, and after each action brings the worker, the clock and the page in line with it.

use crate::browser::page::{self, Due, Page};
use crate::browser::{Host, address, window};
use crate::state::{Action, PlaybackAction, ScreenAction, SourceAction, State};
use crate::view::{Dispatch, Receiver, Root, RootProps};
use crate::work::{Job, JobId, Request, post};
use gloo_events::EventListener;
use gloo_timers::callback::{Interval, Timeout};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use web_sys::HtmlElement;
use yew::AppHandle;

const TICK_MS: u32 = 33;
/// A stalled tab resumes where it was, and does not leap ahead.
const LONGEST_TICK_MS: f64 = 250.0;
/// A step is written once the stepping pauses for this long.
const ADDRESS_DELAY_MS: u32 = 200;
/// After a step has sent a quick job, the page waits up to this long for its reply before it draws. So the
/// two share a frame, and nothing flickers. Other actions are drawn at once, since they may move the focus.
const REPLY_WAIT_MS: u32 = 25;

/// The first drawing waits longer, since the worker has only just started.
const FIRST_REPLY_WAIT_MS: u32 = 150;

/// What the app has put into its container.
enum Drawn {
    Nothing(HtmlElement),
    App(AppHandle<Root>, Dispatch),
    Destroyed,
}

pub struct Controller {
    state: RefCell<Rc<State>>,
    host: Host,
    drawn: RefCell<Drawn>,
    /// While the drawing waits for a reply.
    delayed_draw: RefCell<Option<Timeout>>,
    ticker: RefCell<Option<Interval>>,
    visible: Cell<bool>,
    /// The address bar and the autosave, which an embed leaves alone.
    page: RefCell<Option<Page>>,
    delayed_write: RefCell<Option<Timeout>>,
    link_listeners: RefCell<Vec<EventListener>>,
}

impl Receiver for Rc<Controller> {
    fn send(&self, action: Action) {
        self.dispatch(action);
    }

    fn state(&self) -> Rc<State> {
        Controller::state(self)
    }

    fn host(&self) -> &Host {
        &self.host
    }
}

impl Controller {
    pub fn mount(container: HtmlElement, host: Host, mut state: State) -> Rc<Self> {
        // No job has been sent yet, so all of them are planned anew below.
        state.jobs.remove(|_| true);
        let this = Rc::new(Self {
            state: RefCell::new(Rc::new(state)),
            host,
            drawn: RefCell::new(Drawn::Nothing(container)),
            delayed_draw: RefCell::default(),
            ticker: RefCell::default(),
            visible: Cell::new(true),
            page: RefCell::default(),
            delayed_write: RefCell::default(),
            link_listeners: RefCell::default(),
        });
        this.dispatch(PlaybackAction::Settle);
        this
    }

    /// The app on a page of its own. `preset` is the link that an offline copy holds.
    pub fn mount_page(container: HtmlElement, host: Host, preset: Option<String>) -> Rc<Self> {
        let this = Self::mount(container, host, page::first_state(preset));
        this.page.replace(Some(Page::new(&this.state())));
        let weak = Rc::downgrade(&this);
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            let Some(this) = weak.upgrade() else { return };
            if let Some(opening) = this.with_page(Page::take_link).flatten() {
                this.dispatch(opening);
            }
        });
        let weak = Rc::downgrade(&this);
        // A critical subgraph and a graph too large to draw have an entry, but no address of their own.
        let going_back = EventListener::new(&window(), "popstate", move |_| {
            let Some(this) = weak.upgrade() else { return };
            if this.with_page(|page| page.is_at_same_address()) == Some(true) {
                match this.state().detour {
                    Some(_) => this.dispatch(Action::EndDetour),
                    None => this.dispatch(SourceAction::CloseUndrawn),
                }
            }
        });
        this.link_listeners.replace(vec![listener, going_back]);
        this
    }

    /// Also frees the controller, which its view holds on to.
    pub fn destroy(&self) {
        self.ticker.take();
        self.page.take();
        if let Drawn::App(view, _) = self.drawn.replace(Drawn::Destroyed) {
            view.destroy();
        }
    }

    pub fn state(&self) -> Rc<State> {
        self.state.borrow().clone()
    }

    fn with_page<T>(&self, act: impl FnOnce(&mut Page) -> T) -> Option<T> {
        self.page.borrow_mut().as_mut().map(act)
    }

    pub fn dispatch(self: &Rc<Self>, action: impl Into<Action>) {
        let action = action.into();
        self.with_page(|page| page.notice(&action));
        if matches!(*self.drawn.borrow(), Drawn::Destroyed) {
            return;
        }
        let is_first = matches!(*self.drawn.borrow(), Drawn::Nothing(_));
        let may_wait = is_first || matches!(action, Action::Playback(_) | Action::Replies(_));
        let before = self.state();
        let mut state = State::clone(&before);
        state.apply(action);
        self.send_jobs(&before, &state);
        self.state.replace(Rc::new(state));
        let after = self.state();
        if !before.document().asks_the_same_as(after.document()) || !after.playback.playing {
            self.ticker.take();
        }
        self.keep_time();
        let is_new_and_quick = |(id, job): &(JobId, Job)| job.is_quick() && !before.jobs.has(*id);
        if !may_wait || !after.jobs.iter().any(is_new_and_quick) {
            self.draw();
        } else if self.delayed_draw.borrow().is_none() {
            let wait = if is_first { FIRST_REPLY_WAIT_MS } else { REPLY_WAIT_MS };
            self.delayed_draw.replace(Some(self.after(wait, Self::draw)));
        }
        self.keep_page(&before, &after);
        self.host.changed();
    }

    fn draw(self: &Rc<Self>) {
        self.delayed_draw.take();
        let props =
            |dispatch: &Dispatch| RootProps { state: self.state(), dispatch: dispatch.clone() };
        let mut drawn = self.drawn.borrow_mut();
        match &mut *drawn {
            Drawn::Nothing(container) => {
                let (root, dispatch) = (container.clone().into(), Dispatch::new(self.clone()));
                let view = yew::Renderer::with_root_and_props(root, props(&dispatch)).render();
                *drawn = Drawn::App(view, dispatch);
            }
            Drawn::App(view, dispatch) => view.update(props(dispatch)),
            Drawn::Destroyed => {}
        }
    }

    fn after(self: &Rc<Self>, milliseconds: u32, act: fn(&Rc<Self>)) -> Timeout {
        let weak = Rc::downgrade(self);
        Timeout::new(milliseconds, move || weak.upgrade().iter().for_each(act))
    }

    fn keep_page(self: &Rc<Self>, before: &State, after: &State) {
        match self.with_page(|page| page.follow(before, after)) {
            None | Some(Due::Unchanged) => {}
            Some(Due::Never) => drop(self.delayed_write.take()),
            Some(Due::Now) => self.write_page(),
            Some(Due::Soon) => self.write_page_after(ADDRESS_DELAY_MS),
        }
    }

    fn write_page(self: &Rc<Self>) {
        if self.with_page(|page| page.write_address(&self.state())) == Some(true) {
            self.write_page_after(address::PAUSE_MS);
        }
        let warning = self.with_page(|page| page.write_autosave(&self.state())).flatten();
        if let Some(warning) =
            warning.filter(|warning| self.state().screen.message.as_ref() != Some(warning))
        {
            self.dispatch(ScreenAction::Say(warning));
        }
    }

    fn write_page_after(self: &Rc<Self>, milliseconds: u32) {
        self.delayed_write.replace(Some(self.after(milliseconds, Self::write_page)));
    }

    fn send_jobs(&self, before: &State, after: &State) {
        let over = before.jobs.iter().filter(|(id, _)| !after.jobs.has(*id));
        let mut requests: Vec<_> = over.map(|(id, _)| Request::Cancel(*id)).collect();
        let new = after.jobs.iter().filter(|(id, _)| !before.jobs.has(*id));
        requests.extend(new.map(|(id, job)| Request::Start(*id, job.clone().into())));
        let held = after.held_jobs();
        if held != before.held_jobs() {
            requests.push(Request::Hold(held));
        }
        if !requests.is_empty() {
            self.host.send(post::pack(&requests));
        }
    }

    /// Playback stands still while it cannot be seen.
    pub fn set_visible(self: &Rc<Self>, visible: bool) {
        self.visible.set(visible);
        self.ticker.take();
        self.keep_time();
    }

    fn keep_time(self: &Rc<Self>) {
        let state = self.state();
        if !state.playback.playing
            || !self.visible.get()
            || state.computation.is_stale()
            || self.ticker.borrow().is_some()
        {
            return;
        }
        let this = Rc::downgrade(self);
        let mut last = js_sys::Date::now();
        let mut clock = None;
        let tick = move || {
            let Some(this) = this.upgrade() else { return };
            let state = this.state();
            let now = js_sys::Date::now();
            let seconds = (now - last).clamp(0.0, LONGEST_TICK_MS) / 1000.0;
            last = now;
            // The clock starts once the worker has reached the step to start from.
            if clock.is_none() && state.is_behind() {
                return;
            }
            let clock =
                clock.get_or_insert_with(|| state.computation.timeline().clock(state.step()));
            let step = state.computation.timeline().play(clock, seconds * state.playback.speed);
            if step != state.step() || !state.can_go_on() {
                this.dispatch(PlaybackAction::Tick(step));
            }
        };
        self.ticker.replace(Some(Interval::new(TICK_MS, tick)));
    }
}
