//! The ways to split a text that has no signature: as one value in brackets, or as lines of fields.

use super::verdict::{self, Candidate};
use super::{guess, hash_labels, memberships, plausibility};
use crate::formats::typed::fields::{self, Splitting};
use crate::formats::typed::source::{Fit, Source};
use crate::formats::typed::{decoration, json, literal};
use crate::formats::{Collector, Format, Limits, ReadError, ReadOptions, Reading};

pub fn read(text: &str, limits: Limits, options: &ReadOptions) -> Result<Reading, ReadError> {
    let (plain, notices) = decoration::undecorated(text, options.implied_format());
    let mut reading = read_plain(&plain, limits, options)?;
    reading.details.splice(..0, notices);
    if options.implied_format().is_none() {
        reading.details.extend(plausibility::of_title(text, &reading));
    }
    Ok(reading)
}

fn read_plain(text: &str, limits: Limits, options: &ReadOptions) -> Result<Reading, ReadError> {
    let format = options.implied_format();
    let is_value = format == Some(Format::Json) || literal::may_be_one(text);
    let needs_text = matches!(format, Some(Format::Pairs | Format::Tuples | Format::Tgf));
    if !is_value || needs_text {
        return read_lines(text, limits, options);
    }
    let json_fault = match literal::parse_json(text) {
        Ok(value) => return read_value(&value, text, limits, options),
        Err(fault) if fault.is_over_limit() => return Err(fault),
        Err(fault) => fault,
    };
    let fault = match literal::parse_printed(text) {
        Ok(Some(value)) => read_value(&value, text, limits, options),
        Ok(None) => read_lines(text, limits, options),
        Err(fault) => Err(fault),
    };
    // Brackets that are no value may still hold pairs, or be part of the labels.
    fault.or_else(|fault| match read_lines(text, limits, options) {
        Ok(reading)
            if !is_meant_as_json(text) && !fault.is_over_limit() && !text.contains("...") =>
        {
            Ok(reading)
        }
        _ => Err(if is_meant_as_json(text) && !fault.is_over_limit() { json_fault } else { fault }),
    })
}

fn is_meant_as_json(text: &str) -> bool {
    text.trim_start().starts_with(['{', '[']) && text.contains("\":")
}

fn read_value(
    value: &serde_json::Value,
    text: &str,
    limits: Limits,
    options: &ReadOptions,
) -> Result<Reading, ReadError> {
    let rows = json::rows(value);
    let lines = rows.as_deref().unwrap_or_default();
    let source = Source { text, lines, cells: lines, is_list: true, options, is_guess: true };
    if rows.is_some() {
        return guess::read(source, limits);
    }
    let mut collector = Collector::new(Format::Json, limits, text.len());
    json::read(value, &mut collector)?;
    let source = Source { is_guess: options.format.is_none(), ..source };
    Ok(guess::judged(collector, Fit::Declared, &source)?.reading)
}

fn read_lines(text: &str, limits: Limits, options: &ReadOptions) -> Result<Reading, ReadError> {
    let splitting = Splitting { counts_tabs: false, hash_labels: options.hash_labels };
    let lines = fields::lines(text, splitting)?;
    let has_empty_cells = text.starts_with('\t') || text.contains("\n\t") || text.contains("\t\t");
    let cells = has_empty_cells
        .then(|| fields::lines(text, Splitting { counts_tabs: true, ..splitting }))
        .transpose()?;
    let cells = cells.as_deref().unwrap_or(&lines);
    let source = Source { text, lines: &lines, cells, is_list: false, options, is_guess: true };

    let with_hash_labels =
        || read_lines(text, limits, &ReadOptions { hash_labels: true, ..options.clone() });
    match hash_labels::fit(&source).filter(|_| !options.hash_labels && options.format.is_none()) {
        None => memberships::offered(guess::read(source, limits), &source),
        Some(Fit::Declared) => with_hash_labels(),
        Some(fit) => {
            let mut reading = guess::read(source, limits)?;
            let options = Some(ReadOptions { hash_labels: true, ..options.clone() });
            let rival = with_hash_labels().map(|reading| Candidate { reading, fit, options });
            let rivals = std::mem::take(&mut reading.info.rivals);
            let usual = Candidate { reading, fit: Fit::Plausible, options: None };
            let mut reading = verdict::decide(Ok(usual), rival.into_iter().collect())?;
            reading.info.rivals.extend(rivals);
            Ok(reading)
        }
    }
}
