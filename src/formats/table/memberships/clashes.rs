//! From memberships to a graph: the members of a group clash, or else the groups that share a member.

use super::rows::{Layout, Memberships};
use crate::Vertex;
use crate::formats::typed::source::{Fit, Source};
use crate::formats::{Collector, Format, ReadError};
use crate::graph::setting::{Setting, Timetable};
use crate::graph::words::{grouped, listing, plural, quoted};
use std::collections::HashMap;
use std::sync::Arc;

/// Many students sit the same two exams, so the pairs may be this many times the limit for edges.
const MOST_REPEATS: u64 = 50;

/// What a vertex is called in this reading, and what causes a clash.
fn nouns(memberships: &Memberships, format: Format) -> [String; 2] {
    let group = if memberships.layout == Layout::Lines { "line" } else { "group" };
    let [group, member] = [(0, group), (1, "member")]
        .map(|(side, usual)| memberships.nouns[side].clone().unwrap_or_else(|| usual.to_owned()));
    if format == Format::Groups { [member, group] } else { [group, member] }
}

/// Such as "courses, which clash when they share a student".
pub fn describe(memberships: &Memberships, format: Format) -> String {
    let [thing, sharer] = nouns(memberships, format);
    let first = memberships.groups.iter().find(|group| !group.members.is_empty());
    let example =
        first.map(|group| if format == Format::Groups { &group.members[0] } else { &group.name });
    // Without a word of the file's own, a name shows what is meant.
    let is_unnamed =
        memberships.nouns[usize::from(format == Format::Groups)].is_none() && thing != "line";
    let example = example.filter(|_| is_unnamed).map(|name| format!(" such as {}", quoted(name)));
    let article = if sharer.starts_with(['a', 'e', 'i', 'o']) { "an" } else { "a" };
    format!(
        "{}{}, which clash when they share {article} {sharer}",
        plural(&thing),
        example.unwrap_or_default()
    )
}

fn memberships(source: &Source, collector: &mut Collector) -> Result<Memberships, ReadError> {
    // The same lines could be either reading, or a graph, so only the user can choose.
    source.require(false)?;
    let memberships = Memberships::of(source)?;
    if let Some(line) = memberships.guessed_header {
        collector.guessed(&format!("Took line {line} for the names of the columns."));
    }
    if !memberships.skipped_columns.is_empty() {
        let headings = listing(memberships.skipped_columns.iter().map(|heading| quoted(heading)));
        collector.skipped(&format!("Skipped {headings}, where not every cell is a mark or blank."));
    }
    Ok(memberships)
}

pub fn read_groups(source: &Source, collector: &mut Collector) -> Result<Fit, ReadError> {
    let memberships = memberships(source, collector)?;
    memberships.declared.iter().try_for_each(|name| collector.vertex(0, name).map(drop))?;
    let mut sharers = Vec::new();
    for group in &memberships.groups {
        let things = group.members.iter().map(|member| collector.vertex(group.line, member));
        sharers.push((group.name.clone(), things.collect::<Result<_, _>>()?));
    }
    join(sharers, nouns(&memberships, Format::Groups), collector)
}

pub fn read_sharing(source: &Source, collector: &mut Collector) -> Result<Fit, ReadError> {
    let memberships = memberships(source, collector)?;
    let (mut sharers, mut places) = (Vec::new(), HashMap::new());
    for group in &memberships.groups {
        let is_numbered = memberships.layout == Layout::Lines;
        let name = if is_numbered { group.line.to_string() } else { group.name.clone() };
        let thing = collector.vertex(group.line, &name)?;
        for member in &group.members {
            let place = *places.entry(member).or_insert_with(|| {
                sharers.push((member.clone(), Vec::new()));
                sharers.len() - 1
            });
            sharers[place].1.push(thing);
        }
    }
    join(sharers, nouns(&memberships, Format::Sharing), collector)
}

/// Adds each edge once, so the memory stays within the limit for edges however often a pair recurs.
fn join(
    mut sharers: Vec<(String, Vec<Vertex>)>,
    [thing, sharer]: [String; 2],
    collector: &mut Collector,
) -> Result<Fit, ReadError> {
    let most = collector.limits.edges as u64;
    let mut sharers_of = vec![Vec::new(); collector.vertex_count()];
    let mut all_pairs = 0;
    for (index, (name, things)) in sharers.iter_mut().enumerate() {
        things.sort_unstable();
        things.dedup();
        things.iter().for_each(|&thing| sharers_of[thing].push(index));
        let size = things.len() as u64;
        let pairs = size * size.saturating_sub(1) / 2;
        all_pairs += pairs;
        if pairs > most || all_pairs > MOST_REPEATS * most {
            let (size, pairs, most) = (grouped(size), grouped(pairs.max(all_pairs)), grouped(most));
            return Err(ReadError::over_limit(format!(
                "too large: with {}, which has {size} {}, {pairs} pairs clash; the limit is {most} edges",
                quoted(name),
                plural(&thing),
            )));
        }
    }
    let (mut last_joined_to, mut edges) = (vec![None; sharers_of.len()], 0);
    for (own, own_sharers) in sharers_of.iter().enumerate() {
        for &other in own_sharers.iter().flat_map(|&index| &sharers[index].1) {
            if other > own && last_joined_to[other].replace(own) != Some(own) {
                edges += 1;
                collector.limits.check_graph(0, edges)?;
                collector.edge(0, own, other)?;
            }
        }
    }
    collector.setting = Some(Setting::Timetable(Arc::new(Timetable { thing, sharer, sharers })));
    Ok(Fit::Declared)
}
