/** A simple undirected graph. Colors are numbered from 1. */
export interface Graph {
  /** The labels, in the graph's own order. */
  vertices: string[];
  edges: [string, string][];
  /** For some vertices, the only colors that they may take. */
  lists?: Record<string, number[]>;
}

export interface Question {
  /** From 1 to 64. */
  colors: number;
  /** The default is "reduce". */
  algorithm?: "naive" | "reduce" | "two-sided" | "renaming" | "renaming-reduce" | "random" | "isolation";
  /** Replays a randomized run. */
  seed?: number;
  /** The default is "optimize" for `solve` and "given" for `steps`. */
  order?: "given" | "optimize" | string[];
}

/** The algorithm "auto" uses whichever method is first, and takes any number of colors. */
export type SolveQuestion = Omit<Question, "algorithm"> & {
  algorithm?: Question["algorithm"] | "auto";
  /** Evens out the sizes of the color classes, with no new color. */
  balance?: boolean;
  /** Merges parts along this tree, or with "auto" along one that is searched for. */
  tree?: Tree;
};

/** A label, or a pair of trees. */
export type Tree = string | [Tree, Tree];

export interface FoundTree {
  tree: Tree;
  /** The most edges that leave one part. */
  width: number;
  /** Whether it is known that no tree is narrower. */
  optimal: boolean;
}

/** The table of a set of vertices. A size of `null` is too large to count. */
export interface Part {
  inside: string[];
  /** Those of `inside` that an edge leaves from, which are the columns of `kept`. */
  boundary: string[];
  /** How many edges leave. */
  crossing: number;
  /** The most rows that `reduce` can keep. */
  bound: number | null;
  /** How many of the part's colorings differ on its boundary. */
  naive: number | null;
  candidates: number;
  kept: number[][];
  /** How many colorings the part has. Only `part` counts them. */
  colorings?: number;
}

/** The algorithm is one of "naive", "reduce" and "two-sided". */
export type PartQuestion = Pick<Question, "colors" | "algorithm">;

/** Why a search ended before its answer was final. */
export type StopReason = "time" | "memory";

export interface Layout {
  order: string[];
  cutwidth: number;
  /** Whether no order has a smaller cutwidth. */
  optimal: boolean;
}

export interface Answer {
  colorable: boolean;
  coloring: Record<string, number> | null;
  /** The most that the chance of a wrong answer can be: 0 when it is certain. */
  errorBound: number;
  /** If a deterministic algorithm on the whole graph said no: after how many vertices. */
  emptyCut?: number | null;
  /** The seed that replays a chosen randomized algorithm. */
  seed?: number | null;
  /** The chosen algorithm's name, or else the method that was first, in words. */
  settledBy?: string;
  /** The order that was followed, if one algorithm ran on the whole graph. */
  order?: string[] | null;
}

/** The chromatic number lies from `lower` to `upper`. They are equal unless a limit was reached. */
export interface Bounds {
  lower: number;
  upper: number;
  /** Proper, with the colors 1 to `upper`. */
  coloring: Record<string, number>;
  /** The most that the chance can be that `lower` is too high: 0 when it is certain. */
  errorBound: number;
  /** In words, what gave each bound. */
  lowerBy?: string;
  upperBy?: string;
  stopped?: StopReason | null;
  /** Replays the search. */
  seed?: number;
}

/** A subgraph that cannot be colored by itself. */
export interface Critical {
  colors: number;
  /** `null` if the colors suffice for the whole graph. */
  vertices: string[] | null;
  /** Whether the colors suffice once any one vertex goes. False if the time ran out first. */
  minimal: boolean;
  /** The most that the chance can be that it can be colored after all: 0 when it is certain. */
  errorBound: number;
  stopped?: StopReason | null;
  /** Replays the search. */
  seed?: number;
  /** The bounds on the chromatic number, if `colors` was taken from them. */
  chromatic?: [number, number] | null;
}

export interface Step {
  /** The step's name in links, such as "3-row5". */
  step: string;
  /** Between "start" and "end", a randomized run has only "extend", "edge" and "project". */
  phase: "start" | "extend" | "edge" | "project" | "keep" | "prune" | "done" | "end";
  cut: number;
  narration: string;
  verdict: "yes" | "no" | null;
  /** The vertices whose colors a row lists. */
  columns: string[];
  /**
   * The table after this step; for "keep" and "prune", only the row that was judged.
   * In a randomized run, the first entries (128 at most), each as its index from 0 on each vertex's axis.
   */
  rows: number[][];
  /** In a deterministic run, how many edges cross the cut. */
  crossing?: number;
  /** There too, the most rows that `reduce` can keep at the cut. `null` is too many to count. */
  bound?: number | null;
  /** There too, the rows of the table without any pruning. `null` at cut 0, or if too many to count. */
  naive?: number | null;
  /** In a two-sided run, the bound that the vertices after the cut give. */
  rightBound?: number | null;
  /** In a two-sided run, how many rows the paper's `reduce` keeps. */
  paperKept?: number | null;
  /** In a randomized run, the value of each of `rows`, as the app writes it. */
  values?: string[];
  /** In a randomized run, the size of the whole table. */
  entries?: number;
}

/** Reads a graph file or a saved document. Throws an error that names the line. The options are the CLI's. */
export function parse(
  file: string | Uint8Array,
  options?: {
    format?: string;
    graph?: number;
    sheet?: string | number;
    headerRow?: number;
    columns?: [string | number, string | number];
    hashLabels?: boolean;
    /** The property of a map's features that has their names. */
    names?: string;
  },
): Graph & { notices: string[] };

/** Searches for an order of small cutwidth. */
export function layout(graph: Graph): Layout;

/** Throws if a table does not fit in 1 GB. */
export function solve(graph: Graph, question: SolveQuestion): Answer;

/** Prunes the colorings of these vertices. Without them, it finds a part that prunes well. */
export function part(graph: Graph, question: PartQuestion & { vertices?: string[] }): Part;

/** Searches for a tree of small width. */
export function tree(graph: Graph): FoundTree;

/** The table of every node of a tree, children first. Without a tree, it searches for one. */
export function traceTree(
  graph: Graph,
  question: PartQuestion & { tree?: Tree },
): { colorable: boolean; nodes: Part[] };

/** Finds the fewest colors, or bounds on them after `seconds` (20). Lists are ignored. */
export function chromatic(
  graph: Graph,
  options?: { seconds?: number; seed?: number; balance?: boolean },
): Bounds;

/**
 * Finds why `colors` colors do not suffice. They default to the highest on any list, or else to the
 * chromatic number less one. Throws if after `seconds` (20) it cannot tell whether they suffice.
 */
export function critical(
  graph: Graph,
  options?: { colors?: number; seconds?: number; seed?: number },
): Critical;

/** Every step of the run, from "start" to "end". */
export function steps(
  graph: Graph,
  question: Question & { stride?: "row" | "phase" | "vertex" },
): Generator<Step, void>;
