import type { TreeFacts, TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import { CLOSING_PART } from '#views/by-hand/common-words';
import { presenterOf } from '#views/by-hand/presenter';
import { graph, matrix } from './drawing';
import { FORMS } from './forms';
import { WORDING } from './wording';

export default presenterOf<TreeSheet, TreeFacts>({
  solutionName: '1-tree',
  recipe: {
    title: 'Held–Karp by hand',
    parts: {
      'start, weights': 'take an open node;  wᵢⱼ ← cᵢⱼ + πᵢ + πⱼ',
      '1-tree, bound': 'find a lightest 1-tree, its degrees d;  L ← Σw − 2Σπ',
      'step, multipliers': 't ← α(U − L) / Σ(d − 2)²;  π ← π + t(d − 2);  repeat',
      filter: 'filter edges by their marginal or replacement costs',
      ...CLOSING_PART,
      branch: 'else branch, by BR6, BR7 or BR8',
    },
  },
  forms: FORMS,
  wording: WORDING,
  graph,
  matrix,
  ascentRows(steps, moment) {
    const tables = steps.map(({ state }) => (state as TreeSheet | undefined)?.table ?? []);
    const isOwn = moment.step.kind === 'move';
    const table = isOwn
      ? (moment.state as TreeSheet).table
      : (tables.findLast(({ length }) => length > 0) ?? []);
    return table.map((row, index) => {
      const step = tables.findIndex(({ length }) => length > index);
      return { ...row, step: step < 0 ? undefined : step };
    });
  },
});
