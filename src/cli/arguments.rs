//! The command line's grammar.

use chromacut::internal::reading::writers;
use chromacut::present::export::Kind;
use chromacut::present::panel::Panel;
use chromacut::present::scene::Theme;
use chromacut::present::step::Step;
use chromacut::present::story::Stride;
use chromacut::present::view::View;
use chromacut::{Algorithm, Color, Format, MAX_COLORS, OutputFormat, Solver, api};
use clap::builder::ArgPredicate::IsPresent;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Colors a graph along a linear layout, pruning its tables by matrix rank
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 answered (yes or no), 2 bad input or usage, 3 over a limit.\n\
        Ctrl-C stops long work, and prints what is known so far."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON object
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Count a graph's vertices and edges
    Info(Source),
    /// Find a proper coloring, or show that there is none
    Solve {
        #[command(flatten)]
        run: Run,
        /// The most that the chance of a wrong "no" from a randomized algorithm may be
        #[arg(long, value_name = "P", default_value = "1e-9", value_parser = probability)]
        error_bound: f64,
    },
    /// Print the table sizes at every cut; with --json, the rows too
    Trace(Run),
    /// Print how few of a part's colorings are enough, and those rows
    Part(Run),
    /// Print a CSV row of table sizes for each graph, number of colors and algorithm
    Sweep(Sweeping),
    /// Draw a view as SVG, PNG, TikZ, Beamer, PowerPoint or GIF, or write its numbers as CSV
    Export(Exporting),
    /// Find the chromatic number, or bounds on it
    Chromatic {
        #[command(flatten)]
        search: Search,
        /// Even out the sizes of the color classes, with no new color
        #[arg(long)]
        balance: bool,
    },
    /// Find a subgraph that cannot be colored, and can be once any one vertex goes
    Critical {
        #[command(flatten)]
        search: Search,
        /// The number of colors [default: the chromatic number less one]
        #[arg(long, short = 'q', value_name = "Q")]
        colors: Option<u32>,
        /// Color lists: one vertex a line, its label and then its allowed colors
        #[arg(long, value_name = "FILE")]
        lists: Option<PathBuf>,
    },
    /// Write the graph in another format; with --colors, DOT, GraphML and GeoJSON hold a coloring
    ///
    /// For NetworkX or igraph, write GraphML. igraph's Read_DIMACS takes only flow problems.
    Convert {
        #[command(flatten)]
        run: Run,
        #[arg(long = "as", value_parser = output_format_names())]
        kind: OutputFormat,
    },
    /// Turn a CNF formula into a graph, as the paper's lower bounds do
    FromCnf(Constructing),
    /// Find an order of small cutwidth, or a tree of small width
    Layout {
        /// Find a tree of parts, and print it as nested pairs of labels
        #[arg(long)]
        tree: bool,
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        limit: TimeLimit,
    },
}

#[derive(Args)]
pub struct Source {
    /// A graph file, - for standard input, or an example such as example:grid-4-8
    pub file: PathBuf,
    /// The file's format [default: recognized by its content]
    #[arg(long, ignore_case = true, value_parser = format_names())]
    pub format: Option<Format>,
    /// Which of the file's graphs, or of a map's layers, from the one with the most shapes
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u32).range(1..))]
    pub graph: u32,
    /// A workbook's sheet, by its name or number
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// The line of a table that names its columns, or 0 for none
    #[arg(long, value_name = "N")]
    pub header_row: Option<usize>,
    /// A table's columns with the two ends of each edge, by their names or numbers
    #[arg(long, value_name = "A,B", value_parser = two_columns)]
    pub columns: Option<[String; 2]>,
    /// Read lines such as #a,#b as data, and not as comments
    #[arg(long)]
    pub hash_labels: bool,
    /// The property that names a map's regions [default: the likeliest]
    #[arg(long, value_name = "PROPERTY")]
    pub names: Option<String>,
}

#[derive(Args)]
pub struct Search {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub budget: Budget,
    /// When to stop and print what is known so far
    #[arg(long, value_name = "S", default_value = "20", value_parser = seconds)]
    pub seconds: Duration,
    /// Replays the random choices of a search [default: a fresh one]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
}

#[derive(Args)]
pub struct Budget {
    /// The memory budget for tables and clauses
    #[arg(long, value_name = "MB", default_value_t = 2048, value_parser = value_parser!(u32).range(1..))]
    memory: u32,
}

impl Budget {
    pub fn bytes(&self) -> u64 {
        u64::from(self.memory) << 20
    }

    pub fn solver(&self) -> Solver {
        Solver::new().with_memory_budget(self.bytes())
    }
}

#[derive(Args)]
pub struct TimeLimit {
    /// When to stop and print what is known so far [default: never]
    #[arg(long, value_name = "S", value_parser = seconds)]
    pub seconds: Option<Duration>,
}

#[derive(Args)]
pub struct Sweeping {
    /// Graph files, of which every graph is taken, or examples such as example:grid-4-8
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// The files' format [default: recognized by their content]
    #[arg(long, ignore_case = true, value_parser = format_names())]
    pub format: Option<Format>,
    /// Numbers of colors, such as 3, 2..12 or 3,5..7. A range has both its ends
    #[arg(long, short = 'q', value_name = "Q..Q", value_parser = color_counts)]
    pub colors: ColorCounts,
    /// The DPs to run
    #[arg(long, value_name = "A,B", default_value = "reduce")]
    #[arg(value_delimiter = ',', value_parser = dp_names())]
    pub algorithm: Vec<Algorithm>,
    /// The order of the vertices
    #[arg(long, value_enum, default_value = "given")]
    pub order: Order,
    /// Replays the randomized runs [default: a fresh one for each]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    #[command(flatten)]
    pub budget: Budget,
    /// When to give up one run and go on to the next [default: never]
    #[arg(long, value_name = "S", value_parser = seconds)]
    pub seconds: Option<Duration>,
}

#[derive(Clone)]
pub struct ColorCounts(pub Vec<Color>);

#[derive(Args)]
pub struct Constructing {
    /// DIMACS CNF or a typed formula, or - for standard input
    pub file: PathBuf,
    #[arg(long, value_enum)]
    pub construction: Stage,
    /// For degree: the colors, which make the maximum degree 2Q - 1
    #[arg(long, short = 'q', value_name = "Q", default_value_t = 3)]
    pub colors: Color,
    /// For degree: the chains to a group of variables
    #[arg(long, value_name = "P", default_value_t = 1)]
    pub group: u32,
    /// Color the graph, and print the assignment that this gives instead
    #[arg(long)]
    pub solve: bool,
    /// Print the graph's path decomposition instead, as a PACE .td file
    #[arg(long, conflicts_with = "solve")]
    pub bags: bool,
    #[command(flatten)]
    pub limit: TimeLimit,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Stage {
    /// Theorem 4's G1, as a saved document
    List,
    /// Its G2, as DIMACS
    Plain,
    /// Its G3, as DIMACS
    Planar,
    /// Theorem 5's graph, as DIMACS
    Degree,
}

/// `None` is `auto`.
#[derive(Clone, Copy, PartialEq)]
pub struct Named(pub Option<Algorithm>);

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub source: Source,
    /// The number of colors, at most 64 for a DP
    /// [default: a saved document's own, or the highest on a list]
    #[arg(long, short = 'q', value_name = "Q", value_parser = value_parser!(u32).range(1..))]
    pub colors: Option<u32>,
    /// Color lists: one vertex a line, its label and then its allowed colors
    #[arg(long, value_name = "FILE")]
    pub lists: Option<PathBuf>,
    /// two-sided, random, renaming and renaming-reduce go beyond the paper
    /// [default: auto for solve, else reduce, or a saved document's own]
    #[arg(long, value_parser = algorithm_names())]
    pub algorithm: Option<Named>,
    /// Replays a randomized run [default: a fresh one]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Even out the sizes of a coloring's classes, with no new color
    #[arg(long)]
    pub balance: bool,
    /// A path decomposition to follow: a PACE .td file, or one bag a line
    #[arg(long, value_name = "FILE", conflicts_with = "order")]
    pub bags: Option<PathBuf>,
    /// Merge parts along this tree, as `layout --tree` prints it, or along one that is searched for
    #[arg(long, value_name = "FILE|auto", conflicts_with_all = ["order", "bags"])]
    pub tree: Option<PathBuf>,
    /// The part, for `part` and `export --view part` [default: one that prunes well]
    #[arg(long, value_name = "A,B,C")]
    pub vertices: Option<String>,
    /// The order of the vertices [default: optimize for solve, else given]
    #[arg(long, value_enum)]
    pub order: Option<Order>,
    #[command(flatten)]
    pub budget: Budget,
    #[command(flatten)]
    pub limit: TimeLimit,
}

impl Run {
    /// Every file that is read.
    pub fn inputs(&self) -> Vec<&Path> {
        let files =
            [Some(&self.source.file), self.lists.as_ref(), self.bags.as_ref(), self.tree.as_ref()];
        files.into_iter().flatten().map(PathBuf::as_path).collect()
    }
}

#[derive(Args)]
#[command(mut_arg("file", |file| {
    // A lesson brings its own graphs, so the file is never read.
    file.required(false).required_unless_present("lesson").default_value_if("lesson", IsPresent, "-")
}))]
pub struct Exporting {
    #[command(flatten)]
    pub run: Run,
    /// What to write [default: as the output's name ends, else svg]
    #[arg(long = "as", value_enum)]
    pub kind: Option<Kind>,
    /// Where to write it. A range of pictures gets numbered names [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// What to show; drawing is the cut on the graph itself [default: layout, or bags if randomized]
    #[arg(long, ignore_case = true, value_parser = view_names())]
    pub view: Option<View>,
    /// In TikZ and Beamer, set labels such as v_1 as mathematics
    #[arg(long)]
    pub math_labels: bool,
    /// The step of a picture: start, 3-extend, 3-project, 3-row5, 3 or end
    /// [default: end, or a saved document's own]
    #[arg(long, value_name = "STEP")]
    pub cut: Option<Step>,
    /// The first step of a range [default: start]
    #[arg(long, value_name = "STEP")]
    pub from: Option<Step>,
    /// The last step of a range [default: end]
    #[arg(long, value_name = "STEP")]
    pub to: Option<Step>,
    /// How far it is from one step to the next [default: phase]
    #[arg(long, value_enum)]
    pub stride: Option<Stride>,
    /// Any of layout, which shows the view, and graph, why, table and narration
    /// [default: layout,table,narration; no table for a view that has the stage to itself]
    #[arg(long, value_name = "A,B", value_parser = panels)]
    pub panels: Option<Panels>,
    #[arg(long, value_enum, default_value = "light")]
    pub theme: Theme,
    /// A lesson to export in place of a graph, by its name. "all" is the whole course, with answers
    #[arg(long, value_name = "NAME")]
    #[arg(conflicts_with_all = ["file", "view", "cut", "from", "to", "stride", "panels"])]
    pub lesson: Option<String>,
    /// The lesson's page, for a picture, by its name or number
    #[arg(long, value_name = "PAGE", requires = "lesson", default_value = "1")]
    pub page: String,
}

#[derive(Clone)]
pub struct Panels(pub Vec<Panel>);

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Order {
    /// As in the file
    Given,
    /// Search for one with small tables
    Optimize,
}

impl From<Order> for api::Order {
    fn from(order: Order) -> Self {
        match order {
            Order::Given => Self::Given,
            Order::Optimize => Self::Optimize,
        }
    }
}

fn algorithm_names() -> impl TypedValueParser<Value = Named> {
    let names = ["auto"].into_iter().chain(Algorithm::ALL.map(|known| known.0));
    PossibleValuesParser::new(names).map(|name| Named(Algorithm::named(&name)))
}

fn view_names() -> impl TypedValueParser<Value = View> {
    PossibleValuesParser::new(View::all().map(|view| view.entry().name))
        .try_map(|name| View::named(&name))
}

fn dp_names() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.map(|known| known.0))
        .try_map(|name| Algorithm::named(&name).ok_or("no such algorithm"))
}

fn color_counts(text: &str) -> Result<ColorCounts, String> {
    let count =
        |text: &str| text.trim().parse().ok().filter(|count| (1..=MAX_COLORS).contains(count));
    let range = |text: &str| {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        Some(count(first)?..=count(last.trim_start_matches('='))?).filter(|range| !range.is_empty())
    };
    let ranges: Option<Vec<_>> = text.split(',').map(range).collect();
    let wrong =
        || format!("expected numbers from 1 to {MAX_COLORS} or rising ranges, such as 2..12");
    Ok(ColorCounts(ranges.ok_or_else(wrong)?.into_iter().flatten().collect()))
}

fn output_format_names() -> impl TypedValueParser<Value = OutputFormat> {
    PossibleValuesParser::new(writers().map(|(format, _)| format.name())).try_map(|name| {
        let named = writers().find(|(format, _)| format.name() == name);
        named.map(|(_, writer)| writer.output).ok_or("no such format")
    })
}

fn format_names() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::all().into_iter().map(Format::name))
        .try_map(|name| Format::named(&name).ok_or("no such format"))
}

fn panels(names: &str) -> Result<Panels, String> {
    Panel::list(names).map(Panels)
}

fn two_columns(text: &str) -> Result<[String; 2], &'static str> {
    let (from, to) =
        text.split_once(',').ok_or("expected two columns, with a comma between them")?;
    Ok([from, to].map(|column| column.trim().to_owned()))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("expected a number of seconds, such as 10 or 0.5")
}

fn probability(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|bound| (1e-300..1.0).contains(bound))
        .ok_or("expected a number from 1e-300 up to 1, such as 1e-9")
}
