//! A document that is a map or a timetable: its words, its shapes, and how it is shown.

use super::{Document, Look};
use crate::Vertex;
use crate::formats::{Limits, map};
use crate::graph::plane::Point;
use crate::graph::setting::{Border, Map, Setting, Timetable, Words};
use crate::graph::words::{count, listing, plural};
use std::sync::Arc;

/// Packed, a setting of this many bytes makes an address that browsers still take.
const MOST_LINKED_BYTES: usize = 1_000_000;

impl Document {
    pub fn timetable(&self) -> Option<&Timetable> {
        if let Some(Setting::Timetable(timetable)) = &self.setting { Some(timetable) } else { None }
    }

    pub fn words(&self) -> Words<'_> {
        Setting::words(self.setting.as_ref())
    }

    /// What the graph of a map or a timetable is made of.
    pub fn setting_in_words(&self) -> Option<String> {
        let (graph, words) = (self.graph(), self.words());
        let (vertices, edges) =
            (count(graph.vertex_count(), words.vertex), count(graph.edge_count(), words.edge));
        Some(match self.setting.as_ref()? {
            Setting::Map(_) => format!("{vertices}, joined by {edges}."),
            Setting::Timetable(timetable) => {
                format!(
                    "{vertices}, with {edges} from the {} that they share.",
                    plural(&timetable.sharer)
                )
            }
        })
    }

    /// A map's vertices stand in their regions.
    pub fn with_setting(self, setting: Option<Setting>) -> Self {
        let document = Self { setting, ..self };
        let points = document.map().map(|map| map.anchors().into()).or(document.points.clone());
        Self { points, ..document }
    }

    /// As a map with these rings for each vertex.
    pub fn with_outlines(self, outlines: &[Vec<Vec<Point>>]) -> Result<Self, String> {
        let source = self.source_of(outlines.iter().map(Vec::as_slice));
        let map = map::shapes(&source, 0, Limits::NATIVE).map_err(|error| error.to_string())?;
        Ok(self.with_setting(Some(Setting::Map(Arc::new(map)))))
    }

    fn source_of<'a>(&'a self, outlines: impl Iterator<Item = &'a [Vec<Point>]>) -> String {
        let labels = self.graph().vertices().map(|vertex| self.graph().label(vertex));
        map::outlines_as_geojson(labels.zip(outlines))
    }

    /// This document, which must be the subgraph of `whole` on these vertices, with its part of the setting.
    pub(super) fn with_part_of(self, whole: &Self, vertices: &[Vertex]) -> Self {
        let mut numbers = vec![None; whole.graph().vertex_count()];
        vertices.iter().enumerate().for_each(|(own, &vertex)| numbers[vertex] = Some(own));
        let setting = whole.setting.as_ref().map(|setting| match setting {
            Setting::Map(map) => {
                let regions =
                    Vec::from_iter(vertices.iter().map(|&vertex| map.regions[vertex].clone()));
                let border = |Border { between: [one, other], line }: &Border| {
                    Some(Border { between: [numbers[*one]?, numbers[*other]?], line: line.clone() })
                };
                let source = self.source_of(regions.iter().map(|region| &region.rings[..]));
                let borders = map.borders.iter().filter_map(border).collect();
                Setting::Map(Arc::new(Map { regions, borders, source, layer: 0 }))
            }
            Setting::Timetable(timetable) => {
                let mut part = Timetable::clone(timetable);
                for (_, things) in &mut part.sharers {
                    *things = things.iter().filter_map(|&thing| numbers[thing]).collect();
                    things.sort_unstable();
                }
                part.sharers.retain(|(_, things)| !things.is_empty());
                Setting::Timetable(Arc::new(part))
            }
        });
        self.with_setting(setting)
    }

    /// The graph alone, as it is drawn.
    pub fn without_setting(self) -> Self {
        Self { setting: None, look: Look { even: self.look.even, ..Look::default() }, ..self }
    }

    /// About how many bytes the setting takes in a saved document.
    pub fn setting_bytes(&self) -> usize {
        let of_sharer = |(name, things): &(String, Vec<Vertex>)| name.len() + 6 + 4 * things.len();
        let of_timetable =
            self.timetable().map(|timetable| timetable.sharers.iter().map(of_sharer).sum());
        self.map().map(|map| map.source.len()).or(of_timetable).unwrap_or(0)
    }

    /// What to tell the user, if a link and the autosave can hold only the graph.
    pub fn too_large_to_link(&self) -> Option<String> {
        let whole = self.words().whole;
        (self.example.is_none() && self.setting_bytes() > MOST_LINKED_BYTES).then(|| {
            format!(
                "This {whole} is too large for a link or the autosave, which keep only its graph. \
                 A saved document and the offline copy keep all of it."
            )
        })
    }

    /// As much of it as a link holds.
    pub fn as_linked(&self) -> Self {
        if self.too_large_to_link().is_some() {
            self.clone().without_setting()
        } else {
            self.clone()
        }
    }

    pub fn has_named(&self, slot: u32) -> bool {
        self.look.slots.get(slot as usize - 1).is_some_and(|name| !name.trim().is_empty())
    }

    /// Slots count from 1, as colors do.
    pub fn slot_name(&self, slot: u32) -> String {
        if self.has_named(slot) {
            self.look.slots[slot as usize - 1].trim().to_owned()
        } else {
            format!("Slot {slot}")
        }
    }

    /// All that clashes with one thing of a timetable, and for the first few who causes it.
    pub fn clashes_in_words(&self, vertex: Vertex) -> String {
        const MOST_NAMED: usize = 4;
        let (graph, others) = (self.graph(), self.graph().neighbors(vertex));
        let Some(timetable) = self.timetable().filter(|_| !others.is_empty()) else {
            return format!("{} clashes with nothing.", graph.label(vertex));
        };
        let caused = |&other: &Vertex| {
            let sharers = timetable.sharers_of(vertex, other);
            let more = if sharers.len() > 2 {
                format!(" and {} more", sharers.len() - 2)
            } else {
                String::new()
            };
            format!("{} ({}{more})", graph.label(other), sharers[..sharers.len().min(2)].join(", "))
        };
        let named = Vec::from_iter(others.iter().take(MOST_NAMED).map(caused)).join(", ");
        let end = if others.len() > MOST_NAMED { ", …" } else { "." };
        format!(
            "{} clashes with {}: {named}{end}",
            graph.label(vertex),
            count(others.len(), &timetable.thing)
        )
    }

    /// Such as "Art and Math share 2 students: s1 and s4". `None` unless they clash in a timetable.
    pub fn clash_in_words(&self, one: Vertex, other: Vertex) -> Option<String> {
        let timetable = self.timetable().filter(|_| self.graph().has_edge(one, other))?;
        let (sharers, [one, other]) =
            (timetable.sharers_of(one, other), [one, other].map(|end| self.graph().label(end)));
        Some(format!(
            "{one} and {other} share {}: {}",
            count(sharers.len(), &timetable.sharer),
            listing(sharers)
        ))
    }
}
