// chromacut.mjs: the engine without the UI, for browsers and Node. api-types.d.ts is its contract.
// The questions and answers are the library's. This file only gives them the customs of JS.

import * as engine from "../generated/bindings.js";
import type * as Api from "./api-types.js";
import { loadWasm } from "./wasm.js";

const USUAL_SECONDS = 20;
/** The fields whose keys are the user's labels. */
const BY_LABEL = ["coloring", "lists"];

await loadWasm();

function camelCase(name: string): string {
  return name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** What the engine gave, with plain objects and numbers, and its fields in camel case. */
function plain(value: unknown, isByLabel = false): unknown {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => plain(item));
  const entries: [string, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(
    entries.map(([key, item]) =>
      isByLabel ? [key, plain(item)] : [camelCase(key), plain(item, BY_LABEL.includes(key))],
    ),
  );
}

function graphOf({ vertices, edges, lists = {} }: Api.Graph): object {
  return { vertices, edges, lists: new Map(Object.entries(lists).filter(([, list]) => list)) };
}

function checkedColors(colors: number, least: number): number {
  if (Number.isInteger(colors) && colors >= least && colors < 2 ** 32) return colors;
  throw new Error(`colors must be a whole number from ${least}, not ${colors}`);
}

function checkedSeconds(seconds: number): number {
  if (typeof seconds === "number" && seconds >= 0) return seconds;
  throw new Error(`seconds must be a number from 0, not ${seconds}`);
}

function checkedSeed(seed: number | undefined): bigint | undefined {
  if (seed === undefined || seed === null) return undefined;
  if (/^\+?\d+$/.test(String(seed)) && BigInt(String(seed)) < 2n ** 64n) return BigInt(String(seed));
  throw new Error(`seed must be a whole number from 0 and below 2^64, not ${seed}`);
}

function questionOf({ colors, algorithm, order, seed, balance }: Api.SolveQuestion): object {
  const named = algorithm === "auto" ? null : (algorithm ?? "reduce");
  const rest = { order, seed: checkedSeed(seed), balance: Boolean(balance) };
  return { colors: checkedColors(colors, 1), algorithm: named, ...rest };
}

export const parse: typeof Api.parse = (file, options = {}) => {
  const { format, graph = 1, sheet, headerRow, columns, hashLabels, names } = options;
  const parsed = engine.parse(typeof file === "string" ? new TextEncoder().encode(file) : file, {
    format,
    graph: Math.max(graph - 1, 0),
    sheet: sheet?.toString(),
    header_row: headerRow === undefined || headerRow === null ? null : Number(headerRow),
    columns: columns?.length === 2 ? columns.map(String) : null,
    hash_labels: Boolean(hashLabels),
    names,
  });
  return plain(parsed) as ReturnType<typeof Api.parse>;
};

export const layout: typeof Api.layout = (graph) => plain(engine.layout(graphOf(graph))) as Api.Layout;

function treeOf(tree: Api.Tree | null | undefined): string | undefined {
  return tree === "auto" || tree === undefined || tree === null ? undefined : JSON.stringify(tree);
}

export const solve: typeof Api.solve = (graph, question) => {
  const [given, asked] = [graphOf(graph), questionOf(question)];
  const isAlongTree = question.tree !== undefined && question.tree !== null;
  const answer = isAlongTree
    ? engine.solve_tree(given, asked, treeOf(question.tree))
    : engine.solve(given, asked);
  return plain(answer) as Api.Answer;
};

export const part: typeof Api.part = (graph, question) =>
  plain(JSON.parse(engine.part(graphOf(graph), questionOf(question), question.vertices))) as Api.Part;

export const tree: typeof Api.tree = (graph) => JSON.parse(engine.tree(graphOf(graph))) as Api.FoundTree;

export const traceTree: typeof Api.traceTree = (graph, question) => {
  const json = engine.trace_tree(graphOf(graph), questionOf(question), treeOf(question.tree));
  return plain(JSON.parse(json)) as ReturnType<typeof Api.traceTree>;
};

export const chromatic: typeof Api.chromatic = (graph, { seconds = USUAL_SECONDS, seed, balance } = {}) => {
  const question = { seed: checkedSeed(seed), balance: Boolean(balance) };
  return plain(engine.chromatic(graphOf(graph), question, checkedSeconds(seconds))) as Api.Bounds;
};

export const critical: typeof Api.critical = (graph, { colors, seconds = USUAL_SECONDS, seed } = {}) => {
  const question = {
    colors: colors === undefined ? null : checkedColors(colors, 0),
    seed: checkedSeed(seed),
  };
  return plain(engine.critical(graphOf(graph), question, checkedSeconds(seconds))) as Api.Critical;
};

export const steps: typeof Api.steps = function* (graph, question) {
  const run = new engine.Steps(graphOf(graph), questionOf(question), question.stride ?? "row");
  try {
    for (let step = run.advance(); step; step = run.advance()) yield plain(step) as Api.Step;
  } finally {
    run.free();
  }
};
