//! The JS API's `steps`: a whole run, handed out one step at a time.

use super::boundary::{given_layout, solver, to_js};
use crate::state;
use chromacut::Vertex;
use chromacut::api::{CutSizes, SolveQuestion};
use chromacut::internal::dp::CELLS_TO_COUNT;
use chromacut::internal::pace;
use chromacut::internal::random::{Node, Snapshot};
use chromacut::present::document::Document;
use chromacut::present::step::{Phase, Step};
use chromacut::present::story::{BagMoment, Frame, Moment, Run, Sight, Status, Stride};
use serde_json::{Value, json};
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Steps {
    run: Run,
    stride: Stride,
    next: Option<Step>,
}

#[wasm_bindgen]
impl Steps {
    #[wasm_bindgen(constructor)]
    pub fn new(graph: JsValue, question: JsValue, stride: &str) -> Result<Self, JsValue> {
        let stride = state::stride(stride).map_err(|error| JsError::new(&error))?;
        let (layout, question) = (given_layout(graph)?, from_value::<SolveQuestion>(question)?);
        let task = pace::finish(async |pace| question.task(&layout, &solver(), pace).await);
        let document =
            Document::new("", layout.graph().clone()).with_task(task.map_err(JsError::from)?);
        let run = pace::finish(async |pace| Run::complete(&document, CELLS_TO_COUNT, pace).await);
        // A randomized run is refused as a whole, so it has no first steps to give.
        if let (Run::Sums(_), Some(refusal)) = (&run, run.refusal()) {
            return Err(JsError::from(refusal).into());
        }
        Ok(Self { run, stride, next: Some(Step::Start) })
    }

    /// The next step, or `undefined` after the last.
    pub fn advance(&mut self) -> Result<JsValue, JsValue> {
        let Some(step) = self.next.take() else { return Ok(JsValue::UNDEFINED) };
        if step != Step::End {
            self.next = Some(self.run.timeline().next(step, self.stride));
        } else if let Some(refusal) = self.run.refusal() {
            return Err(JsError::from(refusal).into());
        }
        let sight = self.run.at(step);
        let mut described = match sight {
            Sight::Sums(moment) => table_of_sums(moment),
            _ => sight.moment().map(table_of_colorings).unwrap_or_default(),
        };
        described["step"] = json!(step);
        described["cut"] = json!(sight.cut());
        described["narration"] = json!(sight.narration().to_string());
        described["verdict"] = json!(sight.verdict());
        to_js(&described)
    }
}

fn table_of_colorings(moment: Moment) -> Value {
    let shows_table = !matches!(moment.frame(), Frame::DeadEnds(_) | Frame::Candidates(_, 1..));
    let rows = match (moment.step, moment.current_row()) {
        (Step::End, _) => 0..0,
        (_, Some(row)) => row..row + 1,
        _ if shows_table => 0..moment.row_count(),
        _ => 0..0,
    };
    let columns = if rows.is_empty() { Vec::new() } else { moment.columns(0) };
    let phase = match moment.step {
        Step::Start => "start",
        Step::At(_, Phase::Extend) => "extend",
        Step::At(_, Phase::Project) => "project",
        Step::At(_, Phase::Row(row)) if moment.status(row) == Status::Pruned => "prune",
        Step::At(_, Phase::Row(_)) => "keep",
        Step::At(_, Phase::Done) => "done",
        Step::End => "end",
    };
    let label = |&vertex: &Vertex| moment.layout().graph().label(vertex);
    let mut described = json!(CutSizes::new(moment.trace, &moment.trace.at(moment.cut()).cut));
    described["phase"] = json!(phase);
    described["columns"] = columns.iter().map(label).collect();
    described["rows"] = rows.map(|row| json!(moment.row(row))).collect();
    described
}

fn table_of_sums(moment: BagMoment) -> Value {
    let phase = match moment.node() {
        Some(Node::Introduce(_)) => "extend",
        Some(Node::Edge(..)) => "edge",
        Some(Node::Forget(_)) => "project",
        None if moment.step == Step::Start => "start",
        None => "end",
    };
    let bag = moment.bag();
    let values: Vec<_> = moment.table().iter().flat_map(|table| table.texts.lines()).collect();
    let graph = moment.plan().graph();
    json!({
        "phase": phase,
        "columns": bag.iter().map(|axis| graph.label(axis.vertex)).collect::<Vec<_>>(),
        "rows": (0..values.len()).map(|row| Snapshot::indices(&bag, row)).collect::<Vec<_>>(),
        "values": values,
        "entries": moment.entries(),
    })
}
