import type { PROVABLE } from '../proof/description';
import type { CreateProver } from '../proof/evidence';
import { onDemand, type Work } from '../search/step';

type Loader = () => Work<{ createProver: CreateProver }>;

/** By relaxation ID. Nothing here is fetched until a proof is asked for. */
export const PROVER_LOADERS: Readonly<Record<(typeof PROVABLE)[number], Loader>> = {
  'one-tree': onDemand(() => import('../relaxations/one-tree/proof')),
  ascent: onDemand(() => import('../relaxations/ascent/proof')),
  'row-column': onDemand(() => import('../relaxations/row-column/proof')),
  assignment: onDemand(() => import('../relaxations/assignment/proof')),
  'restricted-lagrangean': onDemand(() => import('../relaxations/restricted-lagrangean/proof')),
  'subtour-lp': onDemand(() => import('../relaxations/subtour-lp/proof')),
};
