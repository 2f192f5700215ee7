//! Posters and the motions between them, as the frames of an animation.

use super::poster::Poster;
use super::svg;
use crate::present::scene::Theme;
use serde::{Deserialize, Serialize};

const FRAMES_A_BEAT: f64 = 6.0;
/// Times are in hundredths of a second, as a GIF has them.
const MOVING_FRAME: u16 = 7;
const AT_REST: u16 = 90;
const FOR_EACH_WORD: u16 = 8;
/// Tells the viewer that what comes next is the beginning again.
const BEFORE_THE_LOOP: u16 = 150;

/// A picture that is still to be painted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub svg: String,
    pub hundredths: u16,
}

#[derive(Default)]
pub struct Film {
    frames: Vec<Frame>,
    before: Option<Poster>,
}

impl Film {
    pub fn add(&mut self, poster: Poster, theme: Theme) {
        if let Some(before) = self.before.take() {
            for frame in 1..(poster.beats() * FRAMES_A_BEAT) as u32 {
                let parts = poster.midway(&before, f64::from(frame) / FRAMES_A_BEAT);
                self.show(svg::of_parts(&poster, &parts, theme), MOVING_FRAME);
            }
        }
        let has_words = poster.parts.iter().any(|part| ["narration", "words"].contains(&part.name));
        let words = if has_words { poster.narration.split(' ').count() } else { 0 };
        self.show(svg::file(&poster, theme), AT_REST + FOR_EACH_WORD * words as u16);
        self.before = Some(poster);
    }

    fn show(&mut self, svg: String, hundredths: u16) {
        match self.frames.last_mut().filter(|last| last.svg == svg) {
            Some(same) => same.hundredths += hundredths,
            None => self.frames.push(Frame { svg, hundredths }),
        }
    }

    pub fn bytes(&self) -> usize {
        self.frames.iter().map(|frame| frame.svg.len()).sum()
    }

    pub fn finish(mut self) -> Vec<Frame> {
        self.frames.last_mut().into_iter().for_each(|last| last.hundredths += BEFORE_THE_LOOP);
        self.frames
    }
}
