//! `chromacut export`.

use crate::arguments::Exporting;
use crate::failure::Failure;
use crate::{input, paint, progress};
use chromacut::internal::solve::pace;
use chromacut::present::course::{Place, Visit};
use chromacut::present::document::link::{self, Parameters};
use chromacut::present::export::{Export, Kind, Written};
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use clap::ValueEnum;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

pub fn write(options: &Exporting, out: &mut impl Write) -> Result<(), Failure> {
    let output = options.output.as_deref().filter(|&path| path != Path::new("-"));
    let kind = match (options.kind, output) {
        (Some(kind), _) => kind,
        (None, Some(path)) => {
            kind_named_by(path).ok_or_else(|| Failure::UnknownEnding(path.display().to_string()))?
        }
        (None, None) => Kind::Svg,
    };
    if matches!(kind, Kind::Pptx | Kind::Gif) && output.is_none() && io::stdout().is_terminal() {
        return Err(Failure::NoOutput);
    }
    let has_range = options.from.is_some() || options.to.is_some() || options.stride.is_some();
    let is_range = match kind {
        Kind::Svg | Kind::Tikz => has_range && output.is_some(),
        Kind::Pptx | Kind::Gif => has_range || options.cut.is_none(),
        Kind::Beamer | Kind::Csv => true,
    };
    if has_range && !is_range {
        eprintln!("notice: a range of pictures needs --output, so this is one picture, of --cut");
    }
    let files = files(options, kind, is_range)?;

    let Some(output) = output else { return Ok(out.write_all(&files.concat())?) };
    for (number, bytes) in (1..).zip(&files) {
        let is_numbered = kind.is_picture() && is_range;
        let path = if is_numbered { numbered(output, number, files.len()) } else { output.into() };
        std::fs::write(&path, bytes)
            .map_err(|error| Failure::Open { file: path.display().to_string(), error })?;
    }
    Ok(())
}

/// Nothing is written before all are whole, so an export that is stopped leaves no broken file.
fn files(options: &Exporting, kind: Kind, is_range: bool) -> Result<Vec<Vec<u8>>, Failure> {
    let export = |from, to| Export {
        kind,
        from,
        to,
        stride: options.stride.unwrap_or(Stride::Phase),
        theme: options.theme,
        panels: options.panels.0.clone(),
    };
    let written = if let Some(lesson) = &options.lesson {
        export(Step::Start, Step::End).write_lesson(&visit(lesson, options.page)?)?
    } else {
        let opened = input::question(&options.run)?;
        let step = options.cut.or(opened.step).unwrap_or(Step::End);
        let export = match is_range {
            true => export(options.from.unwrap_or(Step::Start), options.to.unwrap_or(Step::End)),
            false => export(step, step),
        };
        progress::show("drawing", |tell| {
            let tell = |done, all| tell(format!("{done} of {all} steps"));
            pace::finish(async |pace| export.write(&opened.document, pace, &tell).await)
        })?
    };
    Ok(match written {
        Written::Pictures(pictures) => pictures.into_iter().map(|(_, text)| text.into()).collect(),
        Written::Text(text) => vec![text.into()],
        Written::Bytes(bytes) => vec![bytes],
        Written::Film(frames) => vec![paint::gif(&frames)?],
    })
}

fn visit(lesson: &str, page: usize) -> Result<Visit, Failure> {
    let link = link::fragment(&[("lesson", lesson.to_owned()), ("page", page.to_string())]);
    let place = Place::named(&Parameters::parse(&link)).map_err(Failure::Lesson)?;
    place
        .and_then(Visit::new)
        .ok_or_else(|| Failure::Lesson("lesson: the quiz has no pages".into()))
}

fn kind_named_by(path: &Path) -> Option<Kind> {
    match path.extension()?.to_str()? {
        "tex" => Some(Kind::Tikz),
        extension => Kind::from_str(extension, true).ok(),
    }
}

/// Such as "step-07.svg" for "step.svg". The zeros make the names sort as the steps do.
fn numbered(path: &Path, number: usize, all: usize) -> PathBuf {
    let digits = all.to_string().len();
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number:0digits$}"));
    if let Some(extension) = path.extension() {
        name.push(".");
        name.push(extension);
    }
    path.with_file_name(name)
}
