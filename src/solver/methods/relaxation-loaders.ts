import type { CreateRelaxation } from '../search/relaxation';
import { onDemand, type Work } from '../search/step';

type Loader = () => Work<{ createRelaxation: CreateRelaxation }>;

/** By relaxation ID. A page fetches only the code of the relaxation that it runs. */
export const RELAXATION_LOADERS: Readonly<Record<string, Loader>> = {
  'one-tree': onDemand(() => import('../relaxations/one-tree/index')),
  ascent: onDemand(() => import('../relaxations/ascent/index')),
  'column-generation': onDemand(() => import('../relaxations/column-generation/index')),
  'row-column': onDemand(() => import('../relaxations/row-column/index')),
  assignment: onDemand(() => import('../relaxations/assignment/index')),
  'restricted-lagrangean': onDemand(() => import('../relaxations/restricted-lagrangean/index')),
  'one-arborescence': onDemand(() => import('../relaxations/one-arborescence/index')),
  'two-matching': onDemand(() => import('../relaxations/two-matching/index')),
  'lagrangean-two-matching': onDemand(() => import('../relaxations/lagrangean-two-matching/index')),
  'n-path': onDemand(() => import('../relaxations/n-path/index')),
  'subtour-lp': onDemand(() => import('../relaxations/subtour-lp/index')),
};
