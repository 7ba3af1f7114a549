import type { TreeFacts } from '#solver/relaxations/one-tree/judge/sheet';
import type { Telling } from '../shared/kit/asking';

/** For a problem whose costs are all equal, and are not shown. */
export const ANY_TREE: Telling = {
  forms: {
    tree: {
      prompt: 'Click an edge, or its two cities in turn, to add it.',
      hint: 'Join the round cities without closing a cycle among them, and give the square two edges.',
    },
  },
  wording: {
    'edges-taken'(finding) {
      const { left } = finding as TreeFacts['edges-taken'];
      return left > 0 ? 'It is not a 1-tree yet.' : 'That is a 1-tree.';
    },
  },
  graph: (scene) => ({ ...scene, weight: undefined }),
};
