//! From a text to its reading: by the user's word, by a signature, or by a guess.

use super::verdict::{self, Candidate};
use super::{foreign, ways};
use crate::formats::announced::matrix_market;
use crate::formats::entry::Reader;
use crate::formats::registry::{FORMATS, entry};
use crate::formats::typed::source::Fit;
use crate::formats::{Collector, Format, Limits, ReadError, ReadOptions, Reading, map};

pub fn read(text: &str, limits: Limits, options: &ReadOptions) -> Result<Reading, ReadError> {
    let announced = || FORMATS.iter().copied().find(|&format| (entry(format).signature)(text));
    let Some(format) = options.implied_format().or_else(announced) else {
        foreign::refuse(text)?;
        return ways::read(text, limits, options);
    };
    let read_as = |format| {
        let options = options.clone().with_format(format);
        let reading = match entry(format).reader {
            Reader::Text(read) => {
                let mut collector = Collector::new(format, limits, text.len());
                read(text, options.graph, &mut collector)?;
                collector.finish()
            }
            Reader::Shapes => {
                let mut collector = Collector::new(format, limits, text.len());
                map::read(text, &options, &mut collector)?;
                collector.finish()
            }
            _ => ways::read(text, limits, &options),
        };
        Ok(Candidate { reading: reading?, fit: Fit::Plausible, options: Some(options) })
    };
    // A stored zero is an edge of a matrix's pattern, and SciPy also stores zeros by accident.
    let has_zeros = format == Format::MatrixMarket
        && options.format.is_none()
        && matrix_market::stores_zero(text);
    let without_zeros = has_zeros.then(|| read_as(Format::NonzeroMatrixMarket));
    verdict::decide(read_as(format), without_zeros.into_iter().flatten().collect())
}
