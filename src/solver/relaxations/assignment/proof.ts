/** The duals u and v are potentials, and a penalty is what they can gain once an arc or a subtour is out. */
import { FORBIDDEN, tailOf, type EdgeId, type EdgeStates } from '#problem/edges';
import { ArcCertificate, costless } from '../../proof/arc-certificates';
import type { Certificate, CreateProver, Evidence } from '../../proof/evidence';
import { solveAssignment } from './solve-assignment';
import type { AssignmentState, AssignmentStep } from './steps';
import { membership } from './subtours';

const KINDS = new Set([
  'solved',
  'stopped-early',
  'no-assignment',
  'penalty-added',
  'children-skipped',
  'subtour-chosen',
]);

export const createProver: CreateProver = ({ size, costs }) => ({
  watches: true,
  reads: ({ kind }) => KINDS.has(kind),

  evidenceIn: (latest, all) =>
    (latest as readonly AssignmentStep[]).flatMap((step): Evidence[] => {
      const { rowDuals, columnDuals, edgeStates } = all[0].state as AssignmentState;
      const duals = new ArcCertificate(size, rowDuals, columnDuals);
      switch (step.kind) {
        case 'no-assignment': {
          // The labelled rows have arcs only to the labelled columns, which are one too few.
          const { rows, columns } = step.labels;
          return [{ certificate: costless(new ArcCertificate(size).raise(rows, 1, columns, -1)) }];
        }
        case 'penalty-added': {
          const { subtour, leaving, entering } = step;
          const side = leaving.arc < 0 ? 'leaving' : 'entering';
          const certificate =
            step.penalty === Infinity
              ? costless(new ArcCertificate(size)[side](subtour, 1))
              : duals.leaving(subtour, leaving.reducedCost).entering(subtour, entering.reducedCost);
          return [{ certificate }];
        }
        case 'children-skipped':
          return step.skipped.map(({ arc }) => withoutArc(size, costs, edgeStates, {}, arc));
        case 'subtour-chosen':
          return [];
        default:
          return [{ certificate: duals }];
      }
    }),

  /** Under BR4 and BR5, each refuted child keeps one city inside the subtour, so at last none leaves. */
  coverage(steps, children) {
    const step = steps.at(-1) as AssignmentStep;
    if (step.kind !== 'subtour-chosen' || (step.rule !== 'br4' && step.rule !== 'br5')) return [];
    const staying = step.freeArcs.map((arc) => {
      const child = children.findIndex(({ forbidden }) => forbidden.at(-1) === arc);
      const row = new ArcCertificate(size).raise([tailOf(size, arc)], -1);
      return costless({ ...row, children: [{ child, multiplier: 1 }] });
    });
    return [...staying, costless(new ArcCertificate(size).leaving(step.subtour, 1))];
  },
});

/** The duals of the cheapest assignment without `arc`, under what the multipliers `taken` leave of the costs. */
export function withoutArc(
  size: number,
  leftOfCosts: Float64Array,
  edgeStates: EdgeStates,
  taken: Certificate,
  arc: EdgeId,
): Evidence {
  const states = edgeStates.with(arc, FORBIDDEN);
  const allowed = leftOfCosts.map((cost, other) => (states[other] === FORBIDDEN ? Infinity : cost));
  const assignment = solveAssignment(size, allowed);
  const supposing = { forced: [], forbidden: [arc] };
  if (!assignment) return { supposing, certificate: noWayOut(size, states) };
  const duals = [...assignment.rowDuals, ...assignment.columnDuals];
  const potentials = duals.map((dual, vertex) => dual + (taken.potentials?.[vertex] ?? 0));
  return { supposing, certificate: { potentials, cuts: taken.cuts } };
}

/**
 * For allowed arcs that hold no assignment, or none that leaves `cities`: the duals of the assignment
 * problem that pays 1 for each arc out of them, and charges more than all that for a forbidden arc.
 */
export function noWayOut(
  size: number,
  edgeStates: EdgeStates,
  cities: readonly number[] = [],
): Certificate {
  const inside = membership(size, cities);
  const costs = Float64Array.from(edgeStates, (state, arc) => {
    if (state === FORBIDDEN) return size + 1;
    return inside[tailOf(size, arc)] && !inside[arc % size] ? -1 : 0;
  });
  const assignment = solveAssignment(size, costs);
  const duals = new ArcCertificate(size, assignment?.rowDuals, assignment?.columnDuals);
  return costless(cities.length > 0 ? duals.leaving(cities, 1) : duals);
}
