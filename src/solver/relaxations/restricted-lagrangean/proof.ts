/** Each of the three kinds of inequality is a sum of degree equations and subtour cuts. */
import { endsOf } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { createProver as assignmentProver, noWayOut, withoutArc } from '../assignment/proof';
import { ArcCertificate, costless } from '../../proof/arc-certificates';
import type { CreateProver, Evidence } from '../../proof/evidence';
import type { Step } from '../../search/step';
import { FAMILY } from './bounding';
import type { DualValues } from './dual';
import { COEFFICIENTS, sidesOf, type Term } from './inequality';
import type { LagrangeanState, LagrangeanStep } from './steps';

function withTerm(certificate: ArcCertificate, term: Term): ArcCertificate {
  const { kind, cities, pivot, multiplier } = term;
  if (kind === 'cutset') return certificate.leaving(cities, multiplier);
  // The arcs inside S are those from its cities, less those that leave it.
  if (pivot === undefined)
    return certificate.leaving(cities, multiplier).raise(cities, -multiplier);
  // An arc that avoids the pivot crosses both borders or neither, and one at the pivot just one.
  const half = multiplier / 2;
  return certificate
    .crossing(cities, half)
    .crossing([...cities, pivot], half)
    .raise([pivot], -half, [pivot], -half);
}

function reducedCosts(
  { size, costs }: Problem,
  { rowDuals, columnDuals, terms }: DualValues,
): Float64Array {
  const sides = terms.map((term) => sidesOf(size, term));
  return costs.map((cost, arc) => {
    const [from, to] = endsOf(size, arc);
    return terms.reduce(
      (left, { kind, multiplier }, term) =>
        left - multiplier * COEFFICIENTS[kind][3 * sides[term][from] + sides[term][to]],
      cost - rowDuals[from] - columnDuals[to],
    );
  });
}

const holdsDuals = ({ state }: Step): boolean => state?.family === FAMILY;

export const createProver: CreateProver = (problem) => {
  const { size } = problem;
  const assignment = assignmentProver(problem);
  const certificateOf = ({ rowDuals, columnDuals, terms }: DualValues): ArcCertificate =>
    terms.reduce(withTerm, new ArcCertificate(size, rowDuals, columnDuals));

  /** For a multiplier that nothing limits. */
  function unbounded(step: LagrangeanStep, { edgeStates }: LagrangeanState): Evidence[] {
    if (step.kind === 'exchange-found' && !step.exchange)
      return [{ certificate: noWayOut(size, edgeStates, step.inequality.cities) }];
    if (step.kind !== 'cut-found' && step.kind !== 'lines-drawn') return [];
    const direction = withTerm(new ArcCertificate(size), { ...step.inequality, multiplier: 1 });
    if (step.kind === 'lines-drawn') direction.raise(step.lines.rows, 1, step.lines.columns, 1);
    return [{ certificate: costless(direction) }];
  }

  return {
    watches: true,
    reads: (step) => step.family === FAMILY || assignment.reads(step),

    evidenceIn(latest, all) {
      const state = all.findLast(holdsDuals)?.state as LagrangeanState | undefined;
      if (!state) return assignment.evidenceIn(latest, all);
      const steps = latest as readonly LagrangeanStep[];
      const certificate = certificateOf(state);
      const essential = steps.flatMap((step) =>
        step.kind === 'subtour-chosen' ? step.essential : [],
      );
      const left = essential.length > 0 ? reducedCosts(problem, state) : problem.costs;
      return [
        ...(steps[0]?.kind === 'solved' ? [{ certificate }] : []),
        ...steps.slice(-1).flatMap((step) => unbounded(step, state)),
        ...essential.map((arc) => withoutArc(size, left, state.edgeStates, certificate, arc)),
      ];
    },

    /** Under BR9, a tour outside all the children has an arc in every set, and pays every share. */
    coverage: (steps) =>
      (steps as readonly LagrangeanStep[]).flatMap((step) => {
        if (step.kind !== 'arcs-of-tour-chosen') return [];
        const children = step.chosen.map(({ share }, child) => ({ child, multiplier: share }));
        return [{ ...certificateOf(step.lowered), children }];
      }),
  };
};
