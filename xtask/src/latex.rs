//! Compiles the TikZ and Beamer exports, for looking at. TeX is too large to need for every test run.

use crate::install;
use crate::shell::{command, line, output, run, target_dir};
use anyhow::{Context, Result, ensure};
use std::fs;

const PACKAGES: &str = "texlive-latex-base texlive-latex-recommended texlive-pictures";

pub fn check() -> Result<()> {
    if output(&mut line("kpsewhich beamer.cls")).is_none() {
        install::debian_packages("pdflatex with TikZ and Beamer", PACKAGES)?;
    }
    run(&mut line("cargo build --locked"))?;
    let folder = target_dir().join("latex");
    fs::create_dir_all(&folder)?;
    let awkward = r#""</script>" "a_b & 50%"
        "a_b & 50%" "\input{x}"
        "\input{x}" "=1+1"
        "=1+1" Zürich
        Zürich "</script>""#;
    let indexed = "v_1 v_2\nv_2 x_{i}\nv_1 u'\nu' x_{i}\nv_2 w^2\nw^2 u'\n";
    let characters: Vec<char> =
        ('#'..='~').chain('¡'..='ſ').chain('α'..='ω').chain(['東']).collect();
    let every_character =
        characters.chunks(5).map(|label| format!("\"{}\" hub\n", String::from_iter(label)));
    let long_cycle = (0..1500).map(|vertex| format!("{vertex} {}\n", (vertex + 1) % 1500));
    for (name, graph, options) in [
        ("labels", awkward.to_owned(), "--as tikz --cut 2-row12"),
        ("pasted", awkward.to_owned(), "--as tikz --cut 3"),
        ("slides", awkward.to_owned(), "--as beamer --theme dark"),
        ("characters", every_character.collect(), "--as beamer --stride vertex"),
        ("long", long_cycle.collect(), "--as tikz --cut 700"),
        ("coloring", awkward.to_owned(), "--as tikz --view coloring --math-labels"),
        ("math", indexed.to_owned(), "--as tikz --view drawing --cut 2-row9 --math-labels"),
        ("matrices", indexed.to_owned(), "--as beamer --view matrices --theme dark"),
        ("growth", indexed.to_owned(), "--as tikz --view growth"),
        ("compare", indexed.to_owned(), "--as tikz --view compare"),
        ("part", awkward.to_owned(), "--as tikz --view part"),
        ("tree", indexed.to_owned(), "--as beamer --view tree"),
        ("course", String::new(), "--as beamer --lesson all"),
    ] {
        let (input, tex) = (folder.join(format!("{name}.txt")), format!("{name}.tex"));
        fs::write(&input, graph)?;
        let mut export = command(target_dir().join("debug/chromacut"));
        export.arg("export").args(options.split(' '));
        if !options.contains("--lesson") {
            export.arg(input).args(["--colors", "4"]);
        }
        let document = output(&mut export).with_context(|| format!("could not export {tex}"))?;
        // Without its own page size, the picture is in the narrower line of an ordinary article.
        let is_kept = |line: &&str| name != "pasted" || !line.contains("{geometry}");
        fs::write(folder.join(&tex), Vec::from_iter(document.lines().filter(is_kept)).join("\n"))?;
        let log = output(
            line("pdflatex -halt-on-error -interaction=nonstopmode").arg(&tex).current_dir(&folder),
        );
        ensure!(
            log.is_some_and(|log| !log.contains("Overfull")),
            "{tex} failed: see its log in {}",
            folder.display()
        );
    }
    eprintln!("The PDFs are in {}", folder.display());
    Ok(())
}
