//! Whether a text seems to list who takes what. Its reading stays as it is, and the two graphs of
//! clashes are offered beside it.

use crate::formats::table::memberships::{Layout, Memberships, describe};
use crate::formats::typed::source::Source;
use crate::formats::{Advice, Format, ReadError, Reading, Rival};
use std::collections::HashSet;

/// Lines with no names and no header need this many, before anything can be told from them.
const FEWEST_LINES: usize = 3;

pub fn offered(read: Result<Reading, ReadError>, source: &Source) -> Result<Reading, ReadError> {
    let may_be = match &read {
        Ok(reading) => matches!(reading.format(), Format::Adjlist | Format::Table),
        Err(fault) => !fault.is_over_limit(),
    };
    if !may_be || source.options.implied_format().is_some() {
        return read;
    }
    let found = Memberships::of(source).ok().filter(|found| seem_so(found, read.is_ok()));
    let Some(memberships) = found else { return read };
    let rivals = [Format::Groups, Format::Sharing].map(|format| Rival {
        options: source.options.clone().with_format(format),
        description: describe(&memberships, format),
    });
    match read {
        Ok(mut reading) => {
            reading.info.rivals.splice(..0, rivals);
            Ok(reading)
        }
        Err(fault) => Err(fault.advising(rivals.map(Advice::Rival))),
    }
}

/// Both readings must have a clash, and groups and members must be two kinds of thing.
fn seem_so(memberships: &Memberships, is_graph_too: bool) -> bool {
    let groups = &memberships.groups;
    let all = || groups.iter().flat_map(|group| &group.members);
    let (places, members) = (all().count(), HashSet::<&String>::from_iter(all()).len());
    let largest = groups.iter().map(|group| group.members.len()).max().unwrap_or(0);
    // Lines of one length are more likely a matrix, or edges with weights.
    let is_ragged = groups.iter().any(|group| group.members.len() != largest);
    let is_telling = match memberships.layout {
        Layout::Lines => {
            !is_graph_too
                && groups.len() >= FEWEST_LINES
                && is_ragged
                && largest > 2
                && 3 * members < 2 * places
        }
        Layout::Named | Layout::Columns | Layout::Marks => largest > 1 && members < places,
    };
    is_telling && memberships.are_two_kinds()
}
