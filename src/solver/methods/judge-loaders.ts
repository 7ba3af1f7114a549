import type { Judge } from '../by-hand/judge';
import { onDemand, type Work } from '../search/step';
import type { BY_HAND } from '../by-hand/description';

type Loader = () => Work<{ judge: Judge }>;

/** By relaxation ID. */
export const JUDGE_LOADERS: Readonly<Record<(typeof BY_HAND)[number], Loader>> = {
  'one-tree': onDemand(() => import('../relaxations/one-tree/judge/index')),
  assignment: onDemand(() => import('../relaxations/assignment/judge/index')),
  'row-column': onDemand(() => import('../relaxations/row-column/judge/index')),
  'restricted-lagrangean': onDemand(
    () => import('../relaxations/restricted-lagrangean/judge/index'),
  ),
};
