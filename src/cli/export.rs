//! `chromacut export`.

use crate::arguments::Exporting;
use crate::failure::Failure;
use crate::supervisor::Supervisor;
use crate::{input, output, paint, progress, stderr};
use chromacut::present::course::{Place, Visit};
use chromacut::present::document::Document;
use chromacut::present::document::link::{self, Parameters};
use chromacut::present::export::{Export, Kind, Written};
use chromacut::present::spreadsheet;
use chromacut::present::step::Step;
use chromacut::present::story::{Run, Stride};
use chromacut::present::view::{View, matrices};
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
    if matches!(kind, Kind::Png | Kind::Pptx | Kind::Gif)
        && output.is_none()
        && io::stdout().is_terminal()
    {
        return Err(Failure::NoOutput);
    }
    if is_of_course(options) && kind.is_picture() && output.is_none() {
        return Err(Failure::Lesson(
            "lesson: the pictures of the whole course need --output".into(),
        ));
    }
    let has_range = options.from.is_some() || options.to.is_some() || options.stride.is_some();
    let is_range = match kind {
        Kind::Svg | Kind::Png | Kind::Tikz => {
            (has_range || is_of_course(options)) && output.is_some()
        }
        Kind::Pptx | Kind::Gif => has_range || options.cut.is_none(),
        Kind::Csv => options.view != Some(View::Matrices),
        Kind::Beamer => true,
    };
    if has_range && !is_range {
        stderr::notice("a range of pictures needs --output, so this is one picture, of --cut");
    }
    let Some(output) = output else {
        let files = files(options, kind, is_range, Some(out))?;
        return Ok(out.write_all(&files.concat())?);
    };
    let inputs = if options.lesson.is_some() { Vec::new() } else { options.run.inputs() };
    let name = |number, all| match kind.is_picture() && is_range {
        true => numbered(output, number, all),
        false => output.to_owned(),
    };
    output::check(&name(1, 1), &inputs)?;
    let files = files(options, kind, is_range, None)?;
    let all = files.len();
    let named: Vec<_> = (1..).map(|number| name(number, all)).zip(files).collect();
    // Only now are the names of a range known.
    named.iter().try_for_each(|(path, _)| output::check(path, &inputs))?;
    output::write_all(&named)
}

/// The contents of each file. A table of sizes that is stopped prints its finished cuts to `out`.
fn files(
    options: &Exporting,
    kind: Kind,
    is_range: bool,
    out: Option<&mut dyn Write>,
) -> Result<Vec<Vec<u8>>, Failure> {
    let supervisor = Supervisor::new(options.run.limit.seconds);
    let implied = options.run.tree.as_ref().map(|_| View::Tree).or(options
        .run
        .vertices
        .as_ref()
        .map(|_| View::Part));
    let view = options.view.or(implied).unwrap_or_default();
    let export = |from, to| Export {
        view,
        has_math_labels: options.math_labels,
        to,
        stride: options.stride.unwrap_or(Stride::Phase),
        theme: options.theme,
        panels: options.panels.clone().map_or_else(|| view.panels(), |panels| panels.0),
        ..Export::new(kind, from)
    };
    let written = if is_of_course(options) {
        let export = export(Step::Start, Step::End);
        let drawn =
            supervisor.run("drawing", async |pace| export.write_course(pace, &|_, _| {}).await);
        drawn.map_err(Failure::StoppedDrawing)??
    } else if let Some(lesson) = &options.lesson {
        export(Step::Start, Step::End).write_lesson(&visit(lesson, &options.page)?)?
    } else {
        let opened = match view {
            View::Coloring | View::Growth => {
                input::question_with_any_colors(&options.run, &supervisor)?
            }
            _ => input::question(&options.run)?,
        };
        let step = match options.cut.or(opened.step) {
            // No edge crosses at the end of the line, which makes for poor matrices.
            None | Some(Step::End) if view == View::Matrices && options.cut.is_none() => {
                Step::done(matrices::telling_cut(&opened.document.problem))
            }
            step => step.unwrap_or(Step::End),
        };
        let export = match is_range {
            true => export(options.from.unwrap_or(Step::Start), options.to.unwrap_or(Step::End)),
            false => export(step, step),
        };
        let document = input::ordered(opened.document, &options.run, &supervisor)?;
        if let Some(notice) = spreadsheet::guard_notice(document.graph())
            .filter(|_| kind == Kind::Csv && (view.shows_run() || view == View::Coloring))
        {
            stderr::notice(notice);
        }
        compute_and_draw(&export, &document, &supervisor, out)?
    };
    Ok(match written {
        Written::Pictures(pictures) if kind == Kind::Png => {
            let painted =
                supervisor.run("painting", async |pace| paint::pngs(&pictures, pace).await);
            painted.map_err(Failure::StoppedDrawing)??
        }
        Written::Pictures(pictures) => pictures.into_iter().map(|(_, text)| text.into()).collect(),
        Written::Text(text) => vec![text.into()],
        Written::Bytes(bytes) => vec![bytes],
        Written::Film(frames) => {
            let painted = supervisor.run("painting", async |pace| paint::gif(&frames, pace).await);
            vec![painted.map_err(Failure::StoppedDrawing)??]
        }
    })
}

fn compute_and_draw(
    export: &Export,
    document: &Document,
    supervisor: &Supervisor,
    out: Option<&mut dyn Write>,
) -> Result<Written, Failure> {
    let mut run = Run::along(export.view.route(), document);
    let tell = |done, all| progress::tell(format!("cut {done} of {all}"));
    match supervisor.run("computing", async |pace| export.compute(&mut run, pace, &tell).await) {
        Ok(computed) => computed?,
        Err(reason) => {
            if let Some(out) = out.filter(|_| export.kind == Kind::Csv) {
                out.write_all(spreadsheet::sizes(&run).as_bytes())?;
            }
            let (done, all) = (run.timeline().0.last_cut(), document.graph().vertex_count());
            return Err(Failure::StoppedAtCut { done, all, reason });
        }
    }
    let tell = |done, all| progress::tell(format!("{done} of {all} steps"));
    let drawn =
        supervisor.run("drawing", async |pace| export.draw(document, &run, pace, &tell).await);
    Ok(drawn.map_err(Failure::StoppedDrawing)??)
}

fn is_of_course(options: &Exporting) -> bool {
    options.lesson.as_deref() == Some("all")
}

fn visit(lesson: &str, page: &str) -> Result<Visit, Failure> {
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
