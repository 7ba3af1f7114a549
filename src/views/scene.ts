/**
 * Pictures as data. A relaxation says what each thing means; the graph and matrix views, and the
 * exports, decide how that meaning looks. So one meaning has one look everywhere.
 */
import type { EdgeId, EdgeStates } from '#problem/edges';
import type { Tour } from '#problem/tour';

export type EdgeRole =
  /** In the relaxed solution. */
  | 'solution'
  /** In it, and new since the last step; or, in a graph of admissible arcs, newly admissible. */
  | 'entered'
  /** In it until the last step. */
  | 'left'
  /** Zero reduced cost, or otherwise in play without being in the solution. */
  | 'admissible'
  /** The edge that the sentence is about. */
  | 'focus'
  /** Part of the argument: a cycle, a path, the edges of a cut. */
  | 'evidence'
  /** Being forbidden, or being forced, by this step. */
  | 'removed'
  | 'fixed'
  /** Drawn as wide as its `value`, 0 to 1. */
  | 'fractional';

/** An edge may be listed under several roles. */
export interface SceneEdge {
  readonly edge: EdgeId;
  readonly role: EdgeRole;
  readonly label?: string;
  readonly value?: number;
}

/** `subtour` hulls are quiet. `set` is the set under discussion, and `other-set` its counterpart. */
export type RegionRole = 'subtour' | 'set' | 'other-set';

export interface SceneRegion {
  readonly cities: readonly number[];
  readonly role: RegionRole;
  readonly label?: string;
}

export type LegendKey =
  | EdgeRole
  | RegionRole
  | 'degree-high'
  | 'degree-low'
  | 'multiplier'
  | 'special'
  | 'focus-city'
  | 'tour'
  | 'trial-tour'
  | 'given-forced';

export interface GraphScene {
  readonly directed: boolean;
  readonly edges: readonly SceneEdge[];
  readonly regions?: readonly SceneRegion[];
  /** Each city's degree less what a tour gives it. */
  readonly excess?: ArrayLike<number>;
  /** In scaled units. */
  readonly multipliers?: ArrayLike<number>;
  readonly special?: number;
  /** The cities that the sentence is about. */
  readonly focusCities?: readonly number[];
  /** A tour under examination, which need not be the best. */
  readonly trialTour?: Tour;
  /** This picture's words for the legend, such as "1-tree" for `solution`. Only what is drawn is listed. */
  readonly legend?: Partial<Record<LegendKey, string>>;
  /** What the method sees on an edge, in scaled units: shown on hover, and on the edges of a small graph. */
  readonly weight?: { readonly name: string; readonly of: (from: number, to: number) => number };
  /** Further lines for the card of any edge, drawn or not, such as its marginal cost. */
  readonly notesOn?: (edge: EdgeId) => readonly string[];
  /** Leaves out the hairlines of candidate edges, where they would confuse. */
  readonly hideCandidates?: boolean;

  // The rest is filled in from the search, and a relaxation leaves it out.
  readonly bestTour?: Tour;
  readonly edgeStates?: EdgeStates;
  /** Labelled however crowded the picture is, because the sentence names them. */
  readonly namedCities?: readonly number[];
  /** Forced or forbidden before the search began: by a what-if, or by the problem. */
  readonly given?: GraphScene['decided'];
  /** Forced or forbidden by branching, as opposed to deduced. Work that keeps its own tree gives these. */
  readonly decided?: { readonly forced: readonly EdgeId[]; readonly forbidden: readonly EdgeId[] };
}

/** `fell` and `rose` are of the entry, and `tour` is the graph's band. The others mean what they do for an edge. */
export type CellRole =
  | 'solution'
  | 'entered'
  | 'left'
  | 'focus'
  | 'evidence'
  | 'fell'
  | 'rose'
  | 'removed'
  | 'fixed'
  | 'tour';

export interface MatrixRim {
  /** Such as u, v or π. */
  readonly symbol: string;
  /** In scaled units. */
  readonly values: ArrayLike<number>;
  readonly changed?: readonly number[];
}

/** Every cell in one of these rows and one of these columns. */
export interface MatrixBlock {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly role: CellRole;
}

export interface MatrixScene {
  /** What the entries are, such as "Reduced costs". */
  readonly title: string;
  /** In scaled units. Asked only for the cells in sight. */
  readonly value: (row: number, column: number) => number;
  /** If not, a marked cell marks its mirror image too. */
  readonly directed: boolean;
  readonly markZeros?: boolean;
  readonly cells?: readonly { readonly edge: EdgeId; readonly role: CellRole }[];
  readonly blocks?: readonly MatrixBlock[];
  /** Covering lines, drawn across the matrix. */
  readonly lines?: { readonly rows: readonly number[]; readonly columns: readonly number[] };
  /** Headings to light: labelled rows and columns, or those that clash. */
  readonly marked?: { readonly rows: readonly number[]; readonly columns: readonly number[] };
  /** Rows and columns deleted from the picture. The rest keep their cities' labels. */
  readonly without?: { readonly rows: readonly number[]; readonly columns: readonly number[] };
  /** A small number in the corner of a cell, such as a zero's penalty. */
  readonly notes?: readonly { readonly edge: EdgeId; readonly text: string }[];
  /** For a cell's card: what else, beside the rims, went into its entry. */
  readonly terms?: (row: number, column: number) => readonly string[];
  readonly rowRim?: MatrixRim;
  readonly columnRim?: MatrixRim;
  readonly legend?: Partial<Record<CellRole | 'zero' | 'line' | 'marked' | 'note', string>>;
  readonly notesOn?: GraphScene['notesOn'];
  /** Filled in from the search. */
  readonly edgeStates?: EdgeStates;
}

export type MatrixLine = 'row' | 'column';

/** What a click in the graph or the matrix was on. A heading of the matrix has a `line`. */
export type Subject =
  | { readonly city: number; readonly line?: MatrixLine }
  | { readonly edge: EdgeId; readonly directed: boolean };
