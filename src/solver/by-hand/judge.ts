/**
 * What a judge is. It looks at a sheet, the work on one node so far, and says which moves are asked.
 * It accepts a move and gives the sheet that follows, or refuses it with a reason as data. It tests
 * the rule, and never compares with what the solver would have done. All of it is pure.
 */
import type { EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import type { Tour } from '#problem/tour';
import type { Settings } from '../methods/setting-definitions';
import type { Move } from '../search/choices';
import type { Decision, NodeContext } from '../search/relaxation';
import type { NodeState, Step } from '../search/step';

/** Amounts are in scaled units here and in findings. Only a move has the user's units. */
export interface Sheet extends NodeState {
  readonly solution: readonly EdgeId[];
  /** The best bound on the node so far: `Infinity` once it is known to hold no tour. */
  readonly bound: number;
  /** Whether the node's best tour is known, so that it only remains to close it. */
  readonly solved?: boolean;
  readonly wasSetAside?: boolean;
  /** Set by the move that ends a visit: a list is the children. */
  readonly end?: 'pruned' | 'set-aside' | readonly Decision[];
}

/** What a judge may know of the search around the sheet. */
export interface Given extends Pick<NodeContext, 'upperBound' | 'cutoff' | 'depth' | 'prunes'> {
  readonly problem: Problem;
  readonly settings: Settings;
}

/** What a finding points at in the pictures. */
export interface Marks {
  readonly focus?: readonly EdgeId[];
  readonly evidence?: readonly EdgeId[];
  readonly cities?: readonly number[];
  readonly rows?: readonly number[];
  readonly columns?: readonly number[];
}

/** What a move did, or what is wrong with it. `Facts` lists the fields that go with each code. */
export type Finding<Facts = Record<string, object>> = {
  [Code in keyof Facts]: { readonly code: Code } & Readonly<Facts[Code]> & Marks;
}[keyof Facts];

/** For a code that needs no fields beyond its marks. */
export type Plain = object;

export interface Accepted<Own, Facts> {
  readonly sheet: Own;
  readonly finding: Finding<Facts>;
  /** The move stands, but another would have gained more, or it was rounded. */
  readonly remark?: Finding<Facts>;
  /** The value of the relaxation that it reached: a point on the node's chart. */
  readonly value?: number;
  /** A tour that it found: the relaxed solution, unless `foundBy` names another source. */
  readonly tour?: Tour;
  readonly foundBy?: string;
}

export interface Refused<Facts> {
  readonly refusal: Finding<Facts>;
}

export type Ruling<Own = Sheet, Facts = Record<string, object>> =
  Accepted<Own, Facts> | Refused<Facts>;

export type Answer = Omit<Move, 'kind'>;

/** One kind of move. */
export interface Rule<Own, Facts> {
  asked(sheet: Own, given: Given): boolean;
  judge(sheet: Own, answer: Answer, given: Given): Ruling<Own, Facts>;
  /** An answer that it accepts, if there is one: under `option`, where it has several. */
  model(sheet: Own, given: Given, option?: string): Answer | undefined;
  /** Whether the solver, left to itself, would make this move now. Yes, if left out. */
  due?(sheet: Own, given: Given): boolean;
  /** It makes no sense in a node that can be pruned. */
  readonly needsRoom?: boolean;
}

/** The `kinds` are asked in turn, each if the sheet that the last one left asks it. */
export interface Puzzle<Own = Sheet> {
  readonly sheet: Own;
  readonly kinds: readonly string[];
  /** The part of the first answer that is given. */
  readonly preset?: Answer;
}

export interface Judge<Own extends Sheet = Sheet, Facts = Record<string, object>> {
  readonly directed: boolean;
  /** The root has no parent. */
  open(parent: Own | undefined, decision: Decision, given: Given): Accepted<Own, Facts>;
  /** By kind of move, in the order in which they are offered. */
  readonly rules: Readonly<Record<string, Rule<Own, Facts>>>;
  /** Whether the relaxation has been worked out and no move is half made. */
  atRest(sheet: Own): boolean;
  /** The kind to offer first, where that is not the order of `rules`. */
  first?(sheet: Own, given: Given): string | undefined;
  /** For Predict: the move that the step `next` of an ordinary run makes, on a sheet like the state `shown`. */
  before(shown: NodeState | undefined, next: Step, given: Given): Puzzle<Own> | undefined;
}

/** A move in a run by hand, or the opening of a node. */
export interface HandStep<Facts = Record<string, object>> extends Step {
  readonly kind: 'move';
  readonly finding: Finding<Facts>;
  readonly remark?: Finding<Facts>;
  /** `instead`: by the solver, since the move saved here was refused. */
  readonly by?: 'user' | 'solver' | 'instead';
  /** How many moves have been made in this node. */
  readonly turn: number;
  readonly asks: readonly string[];
}
