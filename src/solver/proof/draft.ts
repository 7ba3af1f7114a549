/**
 * A proof being written. It follows every step with the checker's own rules, so it knows when a case
 * is closed, leaves out what adds nothing, and rounds each bound as coarsely as loses nothing.
 */
import { accept, conclude, type Conclusion, type Multipliers } from '#checker/bound';
import { literalsOf, negated, type Counterexample } from '#checker/claim';
import { leastCrossings } from '#checker/cuts';
import type { Knowledge, Literals } from '#checker/knowledge';
import type { BoundStep, Condition, Cut, Pair, ProofStep } from '#checker/proof';
import { endsOf, type EdgeId } from '#problem/edges';
import { InputError } from '#problem/input-error';
import { MAX_BYTES } from '#problem/limits';
import type { Decision } from '../search/relaxation';
import type { Certificate, Evidence } from './evidence';

/** Tried in turn, before the denominator that keeps every digit. */
const DENOMINATORS = [1, 2, 100, 10_000, 1_000_000];
const FINEST = 2 ** 40;

export class Draft {
  readonly steps: ProofStep[] = [];
  readonly cuts: Cut[] = [];
  /** Only tours that cost at most this are still to be refuted. */
  readonly most: bigint;
  private readonly knowledge: Knowledge;
  private readonly cutNumbers = new Map<string, number>();
  private readonly opened: { step: number; literals: Literals; forget(): void }[] = [];
  private bytes = 0;

  constructor({ knowledge, most }: Counterexample) {
    this.knowledge = knowledge;
    this.most = most;
  }

  /** Whether the case in hand is refuted. */
  get closed(): boolean {
    return this.knowledge.refuted;
  }

  /** Whether `decision` goes against an edge that is fixed already. */
  contradicts(decision: Decision): boolean {
    const { graph, states } = this.knowledge;
    return negated(literalsOf(graph, this.conditionOf(decision))).some(
      ([edge, state]) => states[edge] === state,
    );
  }

  /** Opens a case, and gives the number of that step. */
  open(decision: Decision, node?: number): number {
    const { knowledge } = this;
    const condition = this.conditionOf(decision);
    const literals = literalsOf(knowledge.graph, condition);
    this.write({ rule: 'case', node, ...condition });
    this.opened.push({ step: this.steps.length, literals, forget: knowledge.checkpoint() });
    knowledge.learn(literals);
    return this.steps.length;
  }

  /** Ends the case in hand if it is closed, and else takes it back. */
  end(): void {
    const { closed } = this;
    const last = this.opened.pop();
    if (!last) return;
    last.forget();
    if (!closed) {
      for (const step of this.steps.splice(last.step - 1)) this.bytes -= bytesOf(step);
      return;
    }
    this.write({ rule: 'end' });
    this.knowledge.learnOneOf(negated(last.literals), last.step);
  }

  use({ supposing, certificate }: Evidence): void {
    if (this.closed || (supposing && this.contradicts(supposing))) return;
    if (supposing) this.open(supposing);
    this.bound(certificate, [], Boolean(supposing));
    if (supposing) this.end();
  }

  /** `children` are the steps that opened them. A bound that `mustRefute` is dropped if it does not. */
  bound(certificate: Certificate, children: readonly number[] = [], mustRefute = false): void {
    const { knowledge, most } = this;
    if (this.closed) return;
    const finest = finestFor(certificate);
    let multipliers = this.rounded(certificate, finest, children);
    let conclusion = conclude(knowledge, multipliers, most);
    if (!conclusion.refutes && (mustRefute || conclusion.fixed.length === 0)) return;
    for (const denominator of DENOMINATORS.filter((coarse) => coarse < finest)) {
      const coarser = this.rounded(certificate, denominator, children);
      const weaker = conclude(knowledge, coarser, most);
      if (!implies(weaker, conclusion)) continue;
      [multipliers, conclusion] = [coarser, weaker];
      break;
    }
    this.write(this.stepOf(multipliers));
    accept(knowledge, conclusion);
  }

  /** Without the edges that are as the decision wants them already. */
  private conditionOf({ forced, forbidden }: Decision): Condition {
    const { graph, states } = this.knowledge;
    const pairs = (edges: readonly EdgeId[]): Pair[] =>
      edges.map((edge) => endsOf(graph.size, edge)).map(([from, to]) => [from + 1, to + 1]);
    const whole = { with: pairs(forced), without: pairs(forbidden) };
    const news = literalsOf(graph, whole).map(([edge, state]) => states[edge] !== state);
    return {
      with: whole.with.filter((_, index) => news[index]),
      without: whole.without.filter((_, index) => news[forced.length + index]),
    };
  }

  private rounded(
    { potentials = [], cuts = [], children = [], special, costless }: Certificate,
    denominator: number,
    steps: readonly number[],
  ): Rounded {
    const { graph, clauses } = this.knowledge;
    const whole = (value: number): bigint => BigInt(Math.round(value * denominator));
    return {
      denominator: costless ? 0n : BigInt(denominator),
      potentials: Array.from(potentials, whole),
      special,
      cuts: cuts
        .filter(({ multiplier }) => whole(multiplier) > 0n)
        .map(({ multiplier, ...cut }) => {
          const sets = writtenCut(cut);
          return { sets, least: leastCrossings(graph.vertices, sets), by: whole(multiplier) };
        }),
      clauses: children.flatMap(({ child, multiplier }) =>
        clauses
          .filter(({ step }) => step === steps[child])
          .map(({ literals }) => ({ step: steps[child], literals, by: whole(multiplier) })),
      ),
    };
  }

  private stepOf({ denominator, potentials, cuts, clauses, special }: Rounded): BoundStep {
    return {
      rule: 'bound',
      denominator: Number(denominator),
      ...(special !== undefined && { special: special + 1 }),
      ...(potentials.some(Boolean) && { potentials: potentials.map(Number) }),
      ...(cuts.length > 0 && { cuts: cuts.map(({ sets, by }) => [this.cut(sets), Number(by)]) }),
      ...(clauses.length > 0 && { cases: clauses.map(({ step, by }) => [step, Number(by)]) }),
    };
  }

  /** Each cut is written once, however many bounds use it. */
  private cut(sets: Cut): number {
    const key = JSON.stringify(sets);
    const number = this.cutNumbers.get(key) ?? this.cuts.push(sets);
    if (!this.cutNumbers.has(key)) this.bytes += bytesOf(sets);
    this.cutNumbers.set(key, number);
    return number;
  }

  private write(step: ProofStep): void {
    this.steps.push(step);
    this.bytes += bytesOf(step);
    if (this.bytes > MAX_BYTES - HEADING_BYTES)
      throw new InputError(
        `The proof would be more than the limit of ${MAX_BYTES / 1e6} MB. A method with a stronger bound gives a shorter one.`,
      );
  }
}

/** Room for the claim and the what-ifs. */
const HEADING_BYTES = 100_000;

interface Rounded extends Multipliers {
  readonly clauses: readonly (Multipliers['clauses'][number] & { readonly step: number })[];
}

function writtenCut({
  sets,
  halves,
  handles,
}: Omit<NonNullable<Certificate['cuts']>[number], 'multiplier'>): Cut {
  if (halves) return { handle: fromOne(sets[0]), halves: halves.map(fromOne) };
  if (!handles) return sets.map(fromOne);
  return {
    handles: sets.slice(0, handles).map(fromOne),
    teeth: [...new Set(sets.slice(handles))].map(fromOne),
  };
}

function fromOne(set: readonly number[]): number[] {
  return set.map((vertex) => vertex + 1).sort((one, other) => one - other);
}

/** As a line of the file. */
function bytesOf(line: unknown): number {
  return JSON.stringify(line).length + 2;
}

/** The least power of two that makes every number whole, as far as JSON keeps the results exact. */
function finestFor({ potentials = [], cuts = [], children = [] }: Certificate): number {
  const values = [...Array.from(potentials), ...[...cuts, ...children].map((by) => by.multiplier)];
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  let denominator = 1;
  for (const value of values) {
    const canDouble = (): boolean => denominator < FINEST && denominator * largest < 2 ** 51;
    while (!Number.isInteger(value * denominator) && canDouble()) denominator *= 2;
  }
  return denominator;
}

function implies(one: Conclusion, other: Conclusion): boolean {
  if (one.refutes || other.refutes) return one.refutes;
  // Both lists are in rising order of edge.
  let place = 0;
  return other.fixed.every(([edge, state]) => {
    while (place < one.fixed.length && one.fixed[place][0] < edge) place++;
    return one.fixed[place]?.[0] === edge && one.fixed[place][1] === state;
  });
}
