//! The groups that a text lists, however it lays them out.

use crate::formats::ReadError;
use crate::formats::typed::fields::{self, Line};
use crate::formats::typed::source::Source;
use crate::graph::words::{cleaned, quoted};
use std::collections::{HashMap, HashSet};

const MARKS: [&str; 10] = ["x", "×", "✓", "✔", "•", "*", "1", "y", "yes", "true"];
const BLANKS: [&str; 7] = ["", "0", "-", "–", "n", "no", "false"];
/// A line of nothing but words that begin like these names its columns.
const COLUMN_WORDS: [&str; 22] = [
    "student",
    "pupil",
    "person",
    "people",
    "name",
    "member",
    "candidate",
    "teacher",
    "employee",
    "attendee",
    "participant",
    "course",
    "exam",
    "class",
    "subject",
    "module",
    "committee",
    "group",
    "team",
    "event",
    "session",
    "meeting",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// Every line is a group, with no name.
    Lines,
    /// `Name: a, b`.
    Named,
    /// A group's name in one column, and in another one member or a list of them.
    Columns,
    /// A row for each group, a column for each member, and a mark where they meet.
    Marks,
}

pub struct Group {
    pub line: usize,
    pub name: String,
    pub members: Vec<String>,
}

pub struct Memberships {
    pub layout: Layout,
    /// A name comes only once.
    pub groups: Vec<Group>,
    /// In a grid of marks, also those that are in no group.
    pub declared: Vec<String>,
    /// There too, the headings of the columns that hold something else than marks.
    pub skipped_columns: Vec<String>,
    /// What one group and one member are called, where a header says so.
    pub nouns: [Option<String>; 2],
    /// The line that was taken for a header with no word to show it.
    pub guessed_header: Option<usize>,
}

impl Memberships {
    pub fn of(source: &Source) -> Result<Self, ReadError> {
        let options = source.options;
        let lines = source.cells.iter().skip_while(|line| Some(line.number) < options.header_row);
        let lines = Vec::from_iter(lines);
        let lines = below_title(&lines);
        if lines.is_empty() {
            return Err(source.unlike("a group on each line, such as “Ann: Math, Art”"));
        }
        let is_told = options.columns.is_some() || options.header_row.is_some_and(|row| row > 0);
        let mut read = if !is_told && lines.iter().any(|line| name_and_rest(line).is_some()) {
            by_lines(lines, Layout::Named)?
        } else if let Some(grid) = grid(lines).filter(|_| options.columns.is_none()) {
            grid
        } else if let Some(table) = table(lines, source, is_told)? {
            table
        } else {
            by_lines(lines, Layout::Lines)?
        };
        read.merge_namesakes();
        Ok(read)
    }

    fn new(layout: Layout, groups: Vec<Group>) -> Self {
        let (declared, skipped_columns, nouns) = Default::default();
        Self { layout, groups, declared, skipped_columns, nouns, guessed_header: None }
    }

    fn merge_namesakes(&mut self) {
        let mut places = HashMap::new();
        for group in std::mem::take(&mut self.groups) {
            let place = *places.entry(group.name.clone()).or_insert(self.groups.len());
            match self.groups.get_mut(place) {
                Some(earlier) => earlier.members.extend(group.members),
                None => self.groups.push(group),
            }
        }
    }

    /// Whether no group has the name of a member, as a vertex in a list of neighbors would.
    pub fn are_two_kinds(&self) -> bool {
        let names = HashSet::<&String>::from_iter(self.groups.iter().map(|group| &group.name));
        !self.groups.iter().flat_map(|group| &group.members).any(|member| names.contains(member))
    }
}

/// A title is one cell above a header. Above anything else it may be a group of one.
fn below_title<'a, 'b>(lines: &'a [&'a Line<'b>]) -> &'a [&'a Line<'b>] {
    let titles = lines.iter().take(3).take_while(|line| line.fields.len() == 1).count();
    let is_header = |rest: &[&Line]| {
        rest.first().is_some_and(|line| names_columns(line)) || grid(rest).is_some()
    };
    if is_header(&lines[titles..]) { &lines[titles..] } else { lines }
}

/// The two sides of the colon in `Name: a, b`. In `9:30` and in a later cell it is part of a name.
fn name_and_rest<'a>(line: &Line<'a>) -> Option<(&'a str, &'a str)> {
    let (name, rest) = line.text.split_once(": ").or_else(|| line.text.split_once(':'))?;
    let is_time = name.ends_with(char::is_numeric)
        && line.text[name.len() + 1..].starts_with(char::is_numeric);
    let is_quoted = name.len() > 1 && name.starts_with('"') && name.ends_with('"');
    let is_one_name = is_quoted || !name.contains([',', ';', '\t', '"']);
    (is_one_name && !is_time && !name.is_empty()).then(|| (name.trim_matches('"'), rest))
}

/// Splits at the first kind of separator that is usual in the lists, so that a name may have spaces.
fn split_all(lists: &[(usize, &str)], may_use_spaces: bool) -> Result<Vec<Vec<String>>, ReadError> {
    const SEPARATORS: [char; 4] = ['\t', ';', '|', ','];
    let uses = |mark: char| lists.iter().filter(|(_, list)| list.trim().contains(mark)).count();
    let most = SEPARATORS.map(uses).into_iter().max().unwrap_or(0);
    let separator = SEPARATORS.into_iter().find(|&mark| 3 * uses(mark) > most);
    let separator = separator.or((!may_use_spaces).then_some(','));
    let split = |&(line, list): &(usize, &str)| {
        let names =
            fields::split_at(line, list, separator)?.into_iter().map(|field| cleaned(&field.text));
        Ok(names.filter(|name| !name.is_empty()).collect())
    };
    lists.iter().map(split).collect()
}

fn by_lines(lines: &[&Line], layout: Layout) -> Result<Memberships, ReadError> {
    let named = |line: &&Line<'_>| {
        name_and_rest(line)
            .filter(|_| layout == Layout::Named)
            .map(|(name, rest)| (cleaned(name), rest.to_owned()))
    };
    let parts = Vec::from_iter(lines.iter().map(|line| {
        named(line).unwrap_or_else(|| (format!("line {}", line.number), line.text.to_owned()))
    }));
    let lists = Vec::from_iter(
        lines.iter().zip(&parts).map(|(line, (_, list))| (line.number, list.as_str())),
    );
    let members = split_all(&lists, true)?;
    let group =
        |((line, (name, _)), members): ((&&Line, _), _)| Group { line: line.number, name, members };
    Ok(Memberships::new(layout, lines.iter().zip(parts).zip(members).map(group).collect()))
}

fn grid(lines: &[&Line]) -> Option<Memberships> {
    let (header, rows) = lines.split_first()?;
    let is_among =
        |words: &[&str], cell: &str| words.iter().any(|word| word.eq_ignore_ascii_case(cell));
    let width = lines.iter().map(|line| line.fields.len()).max()?;
    let is_blank = |column: usize| rows.iter().all(|row| is_among(&BLANKS, row.cell(column)));
    let has_only_marks = |&column: &usize| {
        let is_mark = |cell| is_among(&MARKS, cell) && !header.cell(column).is_empty();
        rows.iter().map(|row| row.cell(column)).all(|cell| is_mark(cell) || is_among(&BLANKS, cell))
    };
    let name_column = (0..width).find(|column| !has_only_marks(column)).unwrap_or(0);
    let others = (0..width).filter(|&column| column != name_column);
    let (marks, texts): (Vec<_>, Vec<_>) = others.partition(has_only_marks);
    // Beside the marks, a sheet may have a few columns of other things, such as addresses.
    let in_use = marks.iter().filter(|&&column| !is_blank(column)).count();
    if header.fields.len() <= 2 || in_use <= texts.len() {
        return None;
    }
    let heading = |&column: &usize| cleaned(header.cell(column));
    let group = |row: &&Line| {
        let marked = marks.iter().filter(|&&column| is_among(&MARKS, row.cell(column)));
        Group {
            line: row.number,
            name: cleaned(row.cell(name_column)),
            members: marked.map(heading).collect(),
        }
    };
    Some(Memberships {
        declared: marks.iter().map(heading).filter(|name| !name.is_empty()).collect(),
        skipped_columns: texts.iter().map(heading).collect(),
        nouns: [noun(header.cell(name_column)), None],
        ..Memberships::new(Layout::Marks, rows.iter().map(group).collect())
    })
}

fn is_column_word(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let rest = COLUMN_WORDS.iter().find_map(|word| cell.strip_prefix(word));
    // "Course 1" is a course, and "Course code" a column.
    rest.is_some_and(|rest| {
        !rest.contains(char::is_numeric) && rest.trim().chars().count() != 1 || rest == "s"
    })
}

fn names_columns(line: &Line) -> bool {
    line.fields.len() > 1 && (0..2).all(|column| is_column_word(line.cell(column)))
}

/// A heading without its number, so that "Course 1" and "Course 2" are alike.
fn stem(heading: &str) -> String {
    heading.to_lowercase().trim_end_matches(|c: char| !c.is_alphabetic()).to_owned()
}

/// The second column, unless that only describes the first, as the name does in "id, name, course".
fn member_column(header: &Line, rows: &[&Line]) -> usize {
    let has_several = |&column: &usize| {
        let (mut earlier, is_plural) = (HashMap::new(), header.cell(column).ends_with('s'));
        rows.iter().any(|row| {
            let cell = row.cell(column);
            let is_another = *earlier.entry(row.cell(0)).or_insert(cell) != cell;
            is_another || (is_plural && cell.contains([',', ';', '|']))
        })
    };
    let is_other_kind = |&column: &usize| {
        is_column_word(header.cell(column)) && stem(header.cell(column)) != stem(header.cell(1))
    };
    let later = (2..header.fields.len()).filter(is_other_kind).find(has_several);
    later.filter(|_| is_column_word(header.cell(0)) && !has_several(&1)).unwrap_or(1)
}

/// `None` if the lines are no table, but groups.
fn table(
    lines: &[&Line],
    source: &Source,
    is_told: bool,
) -> Result<Option<Memberships>, ReadError> {
    let (first, options) = (lines[0], source.options);
    let find = |wanted: &String| {
        let by_name =
            (0..first.fields.len()).find(|&column| first.cell(column).eq_ignore_ascii_case(wanted));
        let by_number = || {
            wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < first.cells())
        };
        by_name.or_else(by_number).ok_or_else(|| {
            ReadError::at(first.number, format!("there is no column {}", quoted(wanted)))
        })
    };
    let [left, right] = match &options.columns {
        Some([left, right]) => [find(left)?, find(right)?],
        None => [0, member_column(first, &lines[1..])],
    };
    let is_named =
        names_columns(first) || [left, right].iter().all(|&at| is_column_word(first.cell(at)));
    let column =
        |index: usize| HashSet::<&str>::from_iter(lines[1..].iter().map(|line| line.cell(index)));
    let (names, members) = (column(left), column(right));
    let is_unique = |cell: &str| !names.contains(cell) && !members.contains(cell);
    let looks_like_header = [left, right]
        .iter()
        .all(|&at| is_unique(first.cell(at)) && !first.cell(at).contains(char::is_numeric));
    if !is_told && !is_named {
        // Pairs such as "a b" and "b c" are groups of two. A table has another kind of thing in each column.
        let is_narrow = first.fields.len() == 2 && lines.iter().all(|line| line.fields.len() <= 2);
        let has_lists = members.iter().any(|cell| cell.contains([',', ';', '|']));
        let repeats = names.len() < lines.len() - 1 || names.contains(first.cell(left));
        if !is_narrow
            || !names.is_disjoint(&members)
            || members.contains(first.cell(left))
            || !(repeats || has_lists)
        {
            return Ok(None);
        }
    }
    let has_header = options.header_row.map_or(is_named || looks_like_header, |row| row > 0);
    let rows = &lines[usize::from(has_header)..];
    // Under "Student, Course 1, Course 2", or an unquoted list under "Name, Courses", all cells count.
    let is_more = |column: usize| {
        let heading = first.cell(column);
        options.columns.is_none()
            && (heading.is_empty() || stem(heading) == stem(first.cell(right)))
    };
    let mut groups: Vec<Group> = Vec::new();
    let mut lists = Vec::new();
    for row in rows {
        // A sheet often has a name only on the first of its rows.
        let name = Some(cleaned(row.cell(left))).filter(|name| !name.is_empty());
        let name = name.or_else(|| Some(groups.last()?.name.clone()));
        let name = name.ok_or_else(|| ReadError::at(row.number, "the first column is empty"))?;
        for column in (0..row.fields.len().max(right + 1))
            .filter(|&at| at == right || (at > right && is_more(at)))
        {
            groups.push(Group { line: row.number, name: name.clone(), members: Vec::new() });
            lists.push((row.number, row.cell(column)));
        }
    }
    // Where the names repeat, each row has one member, whose name may have a comma.
    let is_one_each = names.len() < rows.len() && !first.cell(right).ends_with('s');
    let members = match is_one_each {
        true => lists
            .iter()
            .map(|(_, cell)| Vec::from_iter((!cell.is_empty()).then(|| cleaned(cell))))
            .collect(),
        false => split_all(&lists, false)?,
    };
    groups.iter_mut().zip(members).for_each(|(group, members)| group.members = members);
    Ok(Some(Memberships {
        nouns: [left, right].map(|column| noun(first.cell(column)).filter(|_| has_header)),
        guessed_header: (has_header && !is_named && !is_told).then_some(first.number),
        ..Memberships::new(Layout::Columns, groups)
    }))
}

/// What a heading such as "Courses" or "student_id" calls one of its things.
fn noun(heading: &str) -> Option<String> {
    let heading = cleaned(heading).to_lowercase().replace('_', " ");
    let heading = heading.trim_end_matches(|c: char| !c.is_alphabetic());
    let stem = [" id", " name", " code", " no", " number"]
        .iter()
        .find_map(|ending| heading.strip_suffix(ending));
    let stem = stem.unwrap_or(heading);
    let singular = match stem.strip_suffix("sses") {
        Some(start) => format!("{start}ss"),
        None if stem.ends_with("ss") => stem.to_owned(),
        None => stem.strip_suffix('s').unwrap_or(stem).to_owned(),
    };
    Some(singular).filter(|noun| !["", "name", "id"].contains(&noun.as_str()) && noun.len() <= 30)
}
