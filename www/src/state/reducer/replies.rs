//! Handing each of the worker's replies to its part.

use crate::state::{Dialog, EditorAction, Gesture, InquiryAction, Message, State};
use crate::work::{JobId, Reply};
use chromacut::present::document::Edit;
use std::rc::Rc;

impl State {
    pub(super) fn receive(&mut self, replies: Vec<(JobId, Reply)>) {
        for (id, reply) in replies {
            if self.jobs.has(id) {
                self.take(reply);
            }
        }
    }

    /// A reply that changes the document plans anew at once, since it outdates the replies after it.
    fn take(&mut self, reply: Reply) {
        match reply {
            Reply::Opened(contents) => {
                self.finish_reading(contents);
                self.plan_jobs();
            }
            Reply::Previewed(preview) => self.sources.preview = Some(Rc::new(preview)),
            Reply::Placed(points) => {
                self.editor.place(points);
                self.plan_jobs();
            }

            Reply::Forecast(_)
            | Reply::StoppedShort
            | Reply::Tables(_)
            | Reply::Finished(_)
            | Reply::NaiveSize(_)
            | Reply::PaperSize(_)
            | Reply::Part(_)
            | Reply::Tree(_)
            | Reply::Summing(_)
            | Reply::Summed(_) => self.computation.record(reply),

            Reply::BetterOrder(order) => self.adopt_from_search(Edit::Order(order)),
            Reply::BetterBags(bags) => self.adopt_from_search(Edit::Decompose(bags.into())),
            Reply::BestOrder(found) => {
                self.adopt_from_search(Edit::Order(found.order));
                self.finish_search(found.optimal);
            }
            Reply::BestBags => self.finish_search(false),

            Reply::Bounds(_) | Reply::Decided(..) | Reply::Critical(..) | Reply::SearchOver(_) => {
                self.record_finding(reply);
            }
            Reply::Balanced(coloring) => self.findings.evened = Some(coloring.into()),
            Reply::GoodParts(parts) => self.findings.good_parts = parts.into(),
            Reply::Excerpt(excerpt) => self.findings.excerpt = Some(excerpt),
            Reply::Chosen(choice) => self.findings.choice = Some(choice.map(Rc::new)),
            Reply::Slimmed(choice, bytes) => {
                if bytes[1] < bytes[0] {
                    self.apply_to_editor(EditorAction::Amend(Gesture::Search, choice.reordering()));
                }
                self.apply_to_editor(EditorAction::FinishSlimming(bytes));
                self.plan_jobs();
            }
            Reply::Packed(packed) => self.findings.packed = Some(packed.into()),
            Reply::Exporting(done, all) => self.exports.progress = Some((done, all)),
            Reply::Exported(result) => self.exports.finish(result),
            Reply::Orphan(orphan) => {
                if let Some(game) = &mut self.game {
                    game.finish_search(orphan);
                }
            }
            Reply::Combination(combination) => self.findings.combination = combination.map(Rc::new),
            Reply::Ranks(ranks) => self.findings.ranks = Some(ranks),
            Reply::Largest(point) => self.findings.sweep.push(point),
            Reply::Contender(contender) => self.findings.contenders.push(contender),
        }
    }

    fn adopt_from_search(&mut self, edit: Edit) {
        self.apply_to_editor(EditorAction::Amend(Gesture::Search, edit));
        self.plan_jobs();
    }

    fn finish_search(&mut self, is_optimal: bool) {
        self.apply_to_editor(EditorAction::FinishSearch { is_optimal });
        self.plan_jobs();
    }

    /// The jobs died with the worker. They are not sent to the next one, which they might kill too.
    pub(super) fn worker_failed(&mut self, cause: &str) {
        self.sources.reading = None;
        self.screen.dialog.take_if(|dialog| *dialog == Dialog::Readings);
        self.editor.search = None;
        self.exports.running = None;
        self.inquiry.apply(InquiryAction::Stop);
        self.computation.break_off();
        self.playback.playing = false;
        let line = format!("The computation broke off ({cause}). Your graph is unchanged.");
        self.screen.message = Some(Message::error(line));
    }
}
