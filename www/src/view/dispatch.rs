//! How a component sends actions.

use crate::browser::Host;
use crate::state::{Action, State};
use std::rc::Rc;
use yew::prelude::*;

/// The app, as its components reach it.
pub trait Receiver {
    fn send(&self, action: Action);
    fn state(&self) -> Rc<State>;
    fn host(&self) -> &Host;
}

/// Makes listeners that send actions. Every component can have it from [`use_dispatch`].
#[derive(Clone)]
pub struct Dispatch(Rc<dyn Receiver>);

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().expect("the root provides it")
}

impl Dispatch {
    pub fn new(receiver: impl Receiver + 'static) -> Self {
        Self(Rc::new(receiver))
    }

    pub fn send(&self, action: impl Into<Action>) {
        self.0.send(action.into());
    }

    /// The state at this instant. A listener may outlive the render that made it, so one that works
    /// out its action from the state must ask for this one.
    pub fn latest(&self) -> Rc<State> {
        self.0.state()
    }

    pub fn host(&self) -> &Host {
        self.0.host()
    }

    /// A listener that always sends this action.
    pub fn click(&self, action: impl Into<Action> + Clone + 'static) -> Callback<MouseEvent> {
        self.on(move |_| action.clone())
    }

    /// A listener that sends what `action` makes of an event.
    pub fn on<E, A: Into<Action>>(&self, action: impl Fn(E) -> A + 'static) -> Callback<E> {
        self.maybe(move |event| Some(action(event)))
    }

    /// The same, where some events call for no action.
    pub fn maybe<E, A: Into<Action>>(
        &self,
        action: impl Fn(E) -> Option<A> + 'static,
    ) -> Callback<E> {
        self.with_latest(move |_, event| action(event))
    }

    /// The same, where the action depends on the [latest](Self::latest) state.
    pub fn with_latest<E, A: Into<Action>>(
        &self,
        action: impl Fn(&State, E) -> Option<A> + 'static,
    ) -> Callback<E> {
        let this = self.clone();
        Callback::from(move |event| {
            if let Some(action) = action(&this.latest(), event) {
                this.send(action);
            }
        })
    }
}

impl PartialEq for Dispatch {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
