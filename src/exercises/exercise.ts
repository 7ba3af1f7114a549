/** An exercise as plain data: what is given, what is asked, and the key. Its words hold no markup. */
import type { EdgeId } from '#problem/edges';
import type { RunSpec } from '#solver/prepare';
import type { TopicId } from './description';

export interface Cell {
  readonly text: string;
  readonly boxed?: boolean;
  readonly shaded?: boolean;
}

/** Its first column names the rows. */
export interface Table {
  readonly type: 'table';
  readonly caption?: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly (Cell | string)[])[];
  /** In ems, for a table that is written into. */
  readonly widths?: readonly number[];
  /** The last row and column are ruled off, or they would read as one more city. */
  readonly rims?: boolean;
}

export interface Graph {
  readonly type: 'graph';
  readonly caption?: string;
  readonly edges: readonly EdgeId[];
  /** Drawn thin. */
  readonly others?: readonly EdgeId[];
}

export interface Tree {
  readonly type: 'tree';
  /** The root comes first. None leaves room to draw them. */
  readonly nodes: readonly { parent: number; branch: string; bound: string; isBest: boolean }[];
}

export type Figure = Table | Graph | Tree;

export interface Question {
  readonly text: string;
  readonly answer: string;
  /** The answer's main number, in the user's units, where it has one. */
  readonly value?: number;
  /** Which other answers are valid. */
  readonly also?: string;
  /** To fill in. Neither their number nor their size depends on the answer. */
  readonly blanks?: readonly Figure[];
  readonly working?: readonly Figure[];
}

/** Where the work By hand is done. All but the last are at the root. */
export type Goal =
  | { readonly until: 'one-trees'; readonly count: number }
  | { readonly until: 'fixed'; readonly edges: readonly EdgeId[] }
  | { readonly until: 'procedure'; readonly number: number }
  | { readonly until: 'assigned' | 'branched' | 'proved' };

export interface Exercise {
  readonly topic: TopicId;
  readonly level: number;
  /** A run by hand, whose choices are the key's moves. */
  readonly spec: RunSpec;
  /** What is given beside the costs. */
  readonly given: string;
  /** The questions in one sentence, for working By hand. */
  readonly task: string;
  readonly goal: Goal;
  readonly questions: readonly Question[];
  /** In the user's units. */
  readonly optimum: number;
}
