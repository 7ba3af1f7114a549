import type { CreateRelaxation } from './search/relaxation';

type Loader = () => Promise<{ createRelaxation: CreateRelaxation }>;

/** By relaxation ID. A page fetches only the code of the relaxation that it runs. */
export const RELAXATION_LOADERS: Readonly<Record<string, Loader>> = {
  'one-tree': () => import('./one-tree/index'),
  ascent: () => import('./out-of-kilter/index'),
  'column-generation': () => import('./column-generation/index'),
  assignment: () => import('./assignment/index'),
  'restricted-lagrangean': () => import('./restricted-lagrangean/index'),
  'one-arborescence': () => import('./one-arborescence/index'),
  'two-matching': () => import('./two-matching/index'),
  'n-path': () => import('./n-path/index'),
  'subtour-lp': () => import('./cutting-planes/index'),
};
