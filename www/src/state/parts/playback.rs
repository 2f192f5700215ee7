//! Moving between the steps of the run.

use super::computation::Computation;
use super::options::Options;
use chromacut::present::step::Step;
use chromacut::present::story::{Stride, Timeline};

#[derive(Clone, Copy, PartialEq)]
pub struct Playback {
    wanted: Step,
    pub playing: bool,
    pub speed: f64,
    pub stride: Stride,
    /// Whether the step was reached by going forwards, which is the way that rows move.
    pub arriving: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum PlaybackAction {
    Seek(Step),
    /// Seeks as if by stepping forwards, so that the rows move into place.
    Advance(Step),
    Next(Stride),
    Previous(Stride),
    Play(bool),
    /// Playing has reached this step.
    Tick(Step),
    Speed(f64),
    Stride(Stride),
    /// The rows have been scrolled, so they are no longer arriving.
    Settle,
}

impl PlaybackAction {
    /// Whether it puts a step on show, even if that is the same step again.
    pub fn shows_a_step(self) -> bool {
        !matches!(self, Self::Play(false) | Self::Speed(_) | Self::Stride(_) | Self::Settle)
    }
}

/// What playback moves along: the steps so far, within the range that the options allow.
#[derive(Clone, Copy)]
pub struct Track<'a> {
    timeline: Timeline<'a>,
    from: Step,
    to: Step,
    is_computing: bool,
}

impl<'a> Track<'a> {
    pub fn new(computation: &'a Computation, options: &Options) -> Self {
        Self {
            timeline: computation.timeline(),
            from: options.from,
            to: options.to,
            is_computing: computation.is_computing(),
        }
    }

    /// Whether the worker is still on its way to this step.
    fn awaits(self, step: Step) -> bool {
        self.is_computing && self.timeline.is_pending(step)
    }
}

impl Playback {
    pub fn new(step: Step) -> Self {
        Self {
            wanted: step,
            playing: false,
            speed: 1.0,
            stride: Stride::default(),
            arriving: false,
        }
    }

    /// The step that was asked for. It outlives edits and may lie beyond the run, so that the view
    /// keeps its place.
    pub fn wanted(&self) -> Step {
        self.wanted
    }

    /// For another run, whose steps are not known yet.
    pub fn rest_at(&mut self, step: Step) {
        (self.wanted, self.playing, self.arriving) = (step, false, false);
    }

    /// The nearest step to the wanted one that the run has.
    pub fn step(&self, track: Track) -> Step {
        track.timeline.clamp(self.wanted)
    }

    pub fn can_go_back(&self, track: Track) -> bool {
        self.step(track) > track.timeline.clamp(track.from)
    }

    pub fn can_go_on(&self, track: Track) -> bool {
        track.awaits(track.to) || self.step(track) < track.timeline.clamp(track.to)
    }

    pub fn is_behind(&self, track: Track) -> bool {
        track.awaits(self.wanted)
    }

    pub fn apply(&mut self, action: PlaybackAction, track: Track) {
        match action {
            PlaybackAction::Seek(step) => self.stop_at(step, false, track),
            PlaybackAction::Advance(step) => self.stop_at(step, true, track),
            PlaybackAction::Next(stride) => {
                self.stop_at(track.timeline.next(self.wanted, stride), true, track);
            }
            PlaybackAction::Previous(stride) => {
                self.stop_at(track.timeline.previous(self.wanted, stride), false, track);
            }
            PlaybackAction::Play(true) => {
                let start = if self.can_go_on(track) { self.step(track) } else { track.from };
                self.go_to(start, true, track);
                self.playing = true;
            }
            PlaybackAction::Play(false) => self.playing = false,
            PlaybackAction::Tick(step) => {
                self.go_to(step, true, track);
                if !self.can_go_on(track) {
                    self.playing = false;
                }
            }
            PlaybackAction::Speed(speed) => self.speed = speed,
            PlaybackAction::Stride(stride) => self.stride = stride,
            PlaybackAction::Settle => self.arriving = false,
        }
    }

    /// Follows the options that have changed, and leaves the user's other choices alone.
    pub fn configure(&mut self, old: &Options, new: &Options, track: Track) {
        if new.autoplay != old.autoplay {
            self.playing = new.autoplay;
        }
        if new.stride != old.stride {
            self.stride = new.stride;
        }
        self.go_to(self.wanted, false, track);
    }

    fn stop_at(&mut self, step: Step, forwards: bool, track: Track) {
        self.playing = false;
        self.go_to(step, forwards, track);
    }

    fn go_to(&mut self, step: Step, forwards: bool, track: Track) {
        let before = self.step(track);
        self.wanted = step.clamp(track.from, track.to);
        if self.step(track) != before {
            self.arriving = forwards;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::fixtures::{finished_run, prism};
    use chromacut::present::story::Run;

    fn cuts_2_to_4(run: &Run) -> Track<'_> {
        let is_computing = !run.timeline().0.is_over();
        Track { timeline: run.timeline(), from: Step::done(2), to: Step::done(4), is_computing }
    }

    #[test]
    fn playing_stops_at_the_end_of_the_range_and_starts_over_from_there() {
        let run = finished_run(&prism());
        let track = cuts_2_to_4(&run);
        let mut playback = Playback::new(Step::done(3));
        playback.apply(PlaybackAction::Play(true), track);
        playback.apply(PlaybackAction::Tick(Step::End), track);
        assert_eq!((playback.step(track), playback.playing), (Step::done(4), false));
        playback.apply(PlaybackAction::Play(true), track);
        assert_eq!((playback.step(track), playback.playing), (Step::done(2), true));
    }

    #[test]
    fn rows_arrive_only_on_the_way_forwards() {
        let run = finished_run(&prism());
        let track = cuts_2_to_4(&run);
        let mut playback = Playback::new(Step::done(3));
        playback.apply(PlaybackAction::Next(Stride::Row), track);
        assert!(playback.arriving);
        playback.apply(PlaybackAction::Previous(Stride::Row), track);
        assert!(!playback.arriving);
    }

    #[test]
    fn a_step_beyond_the_run_is_kept_until_the_worker_reaches_it() {
        let mut playback = Playback::new(Step::Start);
        let unstarted = Run::new(&prism());
        playback.apply(PlaybackAction::Seek(Step::done(3)), cuts_2_to_4(&unstarted));
        assert!(playback.is_behind(cuts_2_to_4(&unstarted)));
        assert_eq!(playback.step(cuts_2_to_4(&finished_run(&prism()))), Step::done(3));
    }
}
