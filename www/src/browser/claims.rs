//! Which slot each of this tab's graphs is saved in. Other tabs may write the same slots, and what
//! this tab has not seen there is never overwritten.

use super::autosave::{self, Failure, Slot};
use std::collections::HashMap;

/// By the lineage of the graph.
#[derive(Default)]
pub struct Claims(HashMap<u32, Claim>);

struct Claim {
    /// The slot as this tab last read or wrote it.
    seen: Slot,
    /// Whether it holds a version that another tab has gone on from. That tab's stays the newer.
    is_outdated: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Saved {
    AsUsual,
    /// Another tab had changed the slot, so this version got one of its own.
    BesideAnother,
    /// There was no room for its map or its timetable.
    GraphOnly,
}

impl Claims {
    pub fn has(&self, lineage: u32) -> bool {
        self.0.contains_key(&lineage)
    }

    /// A graph that was found in a slot goes on there, unless it has a slot already.
    pub fn adopt(&mut self, lineage: u32, slot: Slot) {
        self.0.entry(lineage).or_insert(Claim { seen: slot, is_outdated: false });
    }

    /// `slot` has a new key, which is used unless the graph can go on in its own slot.
    pub fn save(&mut self, lineage: u32, mut slot: Slot) -> Result<Saved, Failure> {
        let (mut saved, mut is_outdated) = (Saved::AsUsual, false);
        if let Some(claim) = self.0.get(&lineage) {
            let is_unchanged = claim.seen.has_same_work(&slot);
            match autosave::read(&claim.seen.key) {
                // The user has deleted it, and only an edit brings it back.
                None if is_unchanged => return Ok(saved),
                Some(stored)
                    if !stored.has_same_work(&claim.seen) && !stored.has_same_work(&slot) =>
                {
                    (saved, is_outdated) = (Saved::BesideAnother, is_unchanged);
                }
                _ => {
                    slot.key.clone_from(&claim.seen.key);
                    is_outdated = claim.is_outdated && is_unchanged;
                }
            }
            if is_outdated {
                slot.time = claim.seen.time;
            }
        }
        slot.store()?;
        self.0.insert(lineage, Claim { seen: slot, is_outdated });
        Ok(saved)
    }

    /// Frees the slot of a graph that this tab has emptied. `empty` is what it would hold.
    pub fn release(&mut self, lineage: u32, empty: &Slot) {
        let was_emptied =
            self.0.get(&lineage).is_some_and(|claim| !claim.seen.has_same_work(empty));
        if was_emptied
            && let Some(Claim { seen, .. }) = self.0.remove(&lineage)
            && autosave::read(&seen.key).is_some_and(|stored| stored.has_same_work(&seen))
        {
            seen.delete();
        }
    }
}
