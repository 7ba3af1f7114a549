/**
 * Checks a proof by contradiction. Suppose that some tour costs less than the claim allows. A `case`
 * supposes more about that tour, and must be refuted by its `end`, after which the opposite is
 * known. A `bound` refutes the case in hand, or fixes edges in it. At last nothing may be left.
 */
import { accept, conclude, type Multipliers } from './bound';
import { appraise, costOfClaimed, counterexample, literalsOf, negated } from './claim';
import { leastCrossings } from './cuts';
import type { Knowledge, Literals } from './knowledge';
import { Flaw, type BoundStep, type Instance, type Proof } from './proof';

export type Verdict =
  /** `cost` is that of the proof's tour, if it has one. */
  | { readonly holds: true; readonly cost: number | null }
  | { readonly holds: false; readonly reason: string };

interface Case {
  readonly node: number;
  /** The inequality that its last bound failed to meet. */
  shortfall?: string;
  split?: boolean;
  /** Absent for the whole problem. */
  readonly opened?: { readonly step: number; readonly literals: Literals; forget(): void };
}

/** Yields before each step, so that a caller can pause or give up. */
export function* checking(instance: Instance, proof: Proof): Generator<undefined, Verdict> {
  const { given, claim } = proof;
  const cases: Case[] = [{ node: 1 }];
  let place = 'The proof does not fit this problem';
  try {
    if (proof.cities !== instance.size)
      throw new Flaw(`it is about ${proof.cities} cities, and the problem has ${instance.size}`);
    const cost = costOfClaimed(instance, given, claim);
    const least = claim.kind === 'at-least' ? BigInt(claim.bound) : cost;
    const holds = { holds: true, cost: cost === null ? null : Number(cost) } as const;
    if (instance.size < 3) {
      const only = appraise(instance, given, [1, 2].slice(0, instance.size));
      if (typeof only === 'string' || (least !== null && only >= least)) return holds;
      throw new Flaw('the only tour contradicts its claim');
    }

    const { knowledge, most } = counterexample(instance, given, proof.directed, least);
    // For messages alone: no verdict depends on this division.
    const shown = (value: bigint, denominator = 1n): number =>
      Number((Number(value) / Number(denominator) / instance.scale).toPrecision(15));
    const unrefuted = ({ shortfall = 'it has no bound', split }: Case): Flaw =>
      new Flaw(split ? `its cases do not cover all its tours, and ${shortfall}` : shortfall);

    for (const [index, step] of proof.steps.entries()) {
      yield;
      const current = cases[cases.length - 1];
      place = `Node ${current.node}, step ${index + 1}`;
      if (step.rule === 'case') {
        const literals = literalsOf(knowledge.graph, step);
        const opened = { step: index + 1, literals, forget: knowledge.checkpoint() };
        cases.push({ node: step.node ?? current.node, opened });
        knowledge.learn(literals);
      } else if (step.rule === 'end') {
        if (!current.opened) throw new Flaw('it ends a case, and none is open');
        if (!knowledge.refuted) throw unrefuted(current);
        cases.pop();
        current.opened.forget();
        knowledge.learnOneOf(negated(current.opened.literals), current.opened.step);
        cases[cases.length - 1].split = true;
      } else if (!knowledge.refuted) {
        const multipliers = multipliersOf(step, proof, knowledge);
        const conclusion = conclude(knowledge, multipliers, most);
        accept(knowledge, conclusion);
        const [{ value = 0n }, { denominator }] = [conclusion, multipliers];
        current.shortfall =
          denominator > 0n
            ? `closing it needs bound > ${shown(most)}, but the bound is ${shown(value, denominator)}`
            : `closing it needs a sum of inequalities > 0, but the sum is ${value}`;
      }
    }
    const last = cases[cases.length - 1];
    place = `Node ${last.node}, after the last step`;
    if (last.opened) throw new Flaw(`the case of step ${last.opened.step} never ends`);
    if (!knowledge.refuted) throw unrefuted(last);
    return holds;
  } catch (error) {
    if (error instanceof Flaw) return { holds: false, reason: `${place}: ${error.message}.` };
    throw error;
  }
}

export function check(instance: Instance, proof: Proof): Verdict {
  const work = checking(instance, proof);
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Admits only inequalities that hold, with multipliers of the right sign. */
function multipliersOf(step: BoundStep, proof: Proof, { graph, clauses }: Knowledge): Multipliers {
  const { potentials = [], cuts = [], cases = [], special } = step;
  const notNegative = (value: number, name: string): bigint => {
    if (value < 0) throw new Flaw(`${name} is ${value}, which is negative`);
    return BigInt(value);
  };
  if (potentials.length > 0 && potentials.length !== graph.vertices)
    throw new Flaw(`it has ${potentials.length} potentials for ${graph.vertices} vertices`);
  if (special !== undefined && (special < 1 || special > graph.vertices))
    throw new Flaw(`there is no vertex ${special}`);
  return {
    denominator: notNegative(step.denominator, 'the denominator'),
    potentials: potentials.map(BigInt),
    special: special && special - 1,
    cuts: cuts.map(([cut, multiplier]) => {
      const sets = proof.cuts[cut - 1] ?? [];
      const by = notNegative(multiplier, `the multiplier of cut ${cut}`);
      try {
        return { sets, least: leastCrossings(graph.vertices, sets), by };
      } catch (error) {
        throw error instanceof Flaw ? new Flaw(`cut ${cut} is not valid: ${error.message}`) : error;
      }
    }),
    clauses: cases.map(([opened, multiplier]) => {
      const clause = clauses.find(({ step }) => step === opened);
      if (!clause) throw new Flaw(`step ${opened} is not a case that has been refuted here`);
      return { ...clause, by: notNegative(multiplier, `the multiplier of step ${opened}`) };
    }),
  };
}
