//! Painted frames as a looping GIF. The command paints them with resvg, and the app with a canvas.

use super::error::{ExportError, MOST_GIF_MEGABYTES};
use super::page::SIZE;
use gif::{DisposalMethod, Encoder, Repeat};
use std::collections::HashMap;

pub const WIDTH: usize = SIZE.x as usize;
pub const HEIGHT: usize = SIZE.y as usize;
/// The index of a pixel that stays as it was.
const UNCHANGED: u8 = 0;

type Pixel = [u8; 4];

/// Each frame holds only the pixels that changed, which keeps the file small enough to mail.
pub struct Gif {
    encoder: Encoder<Vec<u8>>,
    shown: Vec<Pixel>,
}

impl Gif {
    pub fn new() -> Result<Self, ExportError> {
        let mut encoder = Encoder::new(Vec::new(), WIDTH as u16, HEIGHT as u16, &[])?;
        encoder.set_repeat(Repeat::Infinite)?;
        // No painted pixel is transparent, so all of the first frame counts as changed.
        Ok(Self { encoder, shown: vec![[0; 4]; WIDTH * HEIGHT] })
    }

    /// `rgba` has four bytes for each pixel, line by line.
    pub fn add(&mut self, rgba: &[u8], hundredths: u16) -> Result<(), ExportError> {
        let (pixels, _) = rgba.as_chunks::<4>();
        let changed: Vec<usize> =
            (0..pixels.len()).filter(|&at| pixels[at] != self.shown[at]).collect();
        let span = |of: fn(usize) -> usize| {
            let all = || changed.iter().copied().map(of);
            all().min().unwrap_or(0)..all().max().unwrap_or(0) + 1
        };
        let (columns, lines) = (span(|at| at % WIDTH), span(|at| at / WIDTH));
        let mut palette = Palette::of(changed.iter().map(|&at| pixels[at]));
        let mut indices = vec![UNCHANGED; columns.len() * lines.len()];
        for &at in &changed {
            let (x, y) = (at % WIDTH - columns.start, at / WIDTH - lines.start);
            indices[y * columns.len() + x] = palette.index(pixels[at]);
            self.shown[at] = pixels[at];
        }
        self.encoder.write_frame(&gif::Frame {
            delay: hundredths,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            left: columns.start as u16,
            top: lines.start as u16,
            width: columns.len() as u16,
            height: lines.len() as u16,
            palette: Some(palette.bytes()),
            buffer: indices.into(),
            ..gif::Frame::default()
        })?;
        match self.encoder.get_ref().len() > MOST_GIF_MEGABYTES * 1_000_000 {
            true => Err(ExportError::TooHeavy),
            false => Ok(()),
        }
    }

    pub fn finish(self) -> Result<Vec<u8>, ExportError> {
        Ok(self.encoder.into_inner()?)
    }
}

/// The most frequent colors. A quantizer for photographs would shift the flat ones, and so make
/// them flicker from frame to frame.
struct Palette {
    colors: Vec<Pixel>,
    nearest: HashMap<Pixel, u8>,
}

impl Palette {
    fn of(pixels: impl Iterator<Item = Pixel>) -> Self {
        let pixels: Vec<_> = pixels.collect();
        let mut counts = HashMap::<Pixel, usize>::new();
        for run in pixels.chunk_by(Pixel::eq) {
            *counts.entry(run[0]).or_default() += run.len();
        }
        let mut colors: Vec<_> = counts.keys().copied().collect();
        colors.sort_unstable_by_key(|color| (usize::MAX - counts[color], *color));
        colors.truncate(u8::MAX.into());
        Self { colors, nearest: HashMap::new() }
    }

    fn index(&mut self, pixel: Pixel) -> u8 {
        let distance = |color: &Pixel| -> u32 {
            color.iter().zip(pixel).map(|(one, other)| u32::from(one.abs_diff(other)).pow(2)).sum()
        };
        *self.nearest.entry(pixel).or_insert_with(|| {
            let numbered = self.colors.iter().zip(1..=u8::MAX);
            numbered.min_by_key(|(color, _)| distance(color)).map_or(UNCHANGED, |(_, index)| index)
        })
    }

    fn bytes(&self) -> Vec<u8> {
        let colors = self.colors.iter().flat_map(|&[red, green, blue, _]| [red, green, blue]);
        [0; 3].into_iter().chain(colors).collect()
    }
}
