import type { AssignmentFacts, AssignmentSheet } from '#solver/relaxations/assignment/judge/sheet';
import { CLOSING_PART } from '#views/by-hand/common-words';
import { presenterOf } from '#views/by-hand/presenter';
import { graph, matrix } from './drawing';
import { FORMS } from './forms';
import { WORDING } from './wording';

export default presenterOf<AssignmentSheet, AssignmentFacts>({
  solutionName: 'assignment',
  recipe: {
    title: 'The assignment bound by hand',
    parts: {
      'start, reduce': 'take an open node; reduce its rows and columns',
      cover: 'cover the zeros with as few lines as possible',
      duals: '  with fewer than n lines, change u and v, and repeat',
      assign: 'assign a zero in each row and column',
      ...CLOSING_PART,
      branch: 'else branch, by one of BR1 to BR5',
    },
  },
  forms: FORMS,
  wording: WORDING,
  graph,
  matrix,
});
