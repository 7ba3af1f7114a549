import type { CreateRelaxation } from './search/relaxation';
import { onDemand, type Work } from './search/step';

type Loader = () => Work<{ createRelaxation: CreateRelaxation }>;

/** By relaxation ID. A page fetches only the code of the relaxation that it runs. */
export const RELAXATION_LOADERS: Readonly<Record<string, Loader>> = {
  'one-tree': onDemand(() => import('./one-tree/index')),
  ascent: onDemand(() => import('./out-of-kilter/index')),
  'column-generation': onDemand(() => import('./column-generation/index')),
  assignment: onDemand(() => import('./assignment/index')),
  'restricted-lagrangean': onDemand(() => import('./restricted-lagrangean/index')),
  'one-arborescence': onDemand(() => import('./one-arborescence/index')),
  'two-matching': onDemand(() => import('./two-matching/index')),
  'n-path': onDemand(() => import('./n-path/index')),
  'subtour-lp': onDemand(() => import('./cutting-planes/index')),
};
