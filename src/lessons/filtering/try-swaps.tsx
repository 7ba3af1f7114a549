import { useState, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import { edgeName } from '#views/notation';
import type { GraphScene, SceneEdge } from '#views/scene';
import type { Facts } from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useReport } from '../shared/kit/task';
import { useEdgePicking } from '../shared/kit/use-edge-picking';

const WORDS = {
  removing: {
    rivals: 'could make room',
    partner: 'the heaviest of those',
    found: 'Removed',
    mark: 'removed',
  },
  forcing: {
    rivals: 'could replace it',
    partner: 'the lightest of those',
    found: 'Forced',
    mark: 'fixed',
  },
} as const;

export function plainScene({ tree }: Facts): GraphScene {
  return {
    directed: false,
    special: 0,
    edges: [...tree.edges].map((edge) => ({ edge, role: 'solution' })),
    legend: { solution: 'lightest 1-tree' },
  };
}

/** The reader looks for `wanted` edges that can be removed, or that can be forced. */
export function TrySwaps({
  facts,
  aim,
  wanted,
}: {
  facts: Facts;
  aim: keyof typeof WORDS;
  wanted: number;
}): ReactNode {
  const { problem, tree, swaps, upperBound } = facts;
  const [edge, setEdge] = useState<EdgeId>();
  const [found, setFound] = useState<EdgeId[]>([]);
  const report = useReport();
  const words = WORDS[aim];
  const forcing = aim === 'forcing';
  const name = (of: EdgeId): string => edgeName(problem, of, false);

  const picking = useEdgePicking(problem.size, false, (picked) => {
    const { inTree, partner, rise } = swaps[picked];
    setEdge(inTree === forcing ? picked : undefined);
    if (inTree !== forcing)
      return report({
        right: false,
        why: `${name(picked)} is ${inTree ? 'in the 1-tree already. Pick a pale edge' : 'not in the 1-tree. Pick a dark edge'}.`,
      });
    const [enters, leaves] = forcing ? [partner, picked] : [picked, partner];
    const sum = `With ${name(enters)} in place of ${name(leaves)}, the bound is ${tree.bound} + ${problem.costs[enters]} − ${problem.costs[leaves]} = ${tree.bound + rise}.`;
    if (tree.bound + rise < upperBound)
      return report({
        right: false,
        why: `${sum} That is below ${upperBound}, so a better tour might ${forcing ? 'do without' : 'use'} it.`,
      });
    const next = [...new Set([...found, picked])];
    setFound(next);
    report({
      right: next.length >= wanted || undefined,
      why: `${sum} So no tour ${forcing ? 'without' : 'with'} ${name(picked)} beats ${upperBound}.`,
    });
  });

  const base = plainScene(facts);
  const edges: SceneEdge[] = [
    ...base.edges,
    ...found.map((fixed) => ({ edge: fixed, role: words.mark })),
  ];
  if (edge !== undefined) {
    const { rivals, partner } = swaps[edge];
    edges.push(...rivals.map((rival): SceneEdge => ({ edge: rival, role: 'evidence' })), {
      edge: partner,
      role: forcing ? 'entered' : 'left',
    });
    if (!found.includes(edge)) edges.push({ edge, role: 'focus' });
  }
  const legend = {
    ...base.legend,
    focus: 'your edge',
    evidence: words.rivals,
    entered: words.partner,
    left: words.partner,
    removed: 'removed',
    fixed: 'forced',
  };
  const controls = (
    <>
      <Reading name="L" tone="lower-bound">
        {tree.bound}
      </Reading>
      <Reading name="U" tone="upper-bound">
        {upperBound}
      </Reading>
      <Reading name={words.found}>
        {found.length} of {Math.max(wanted, found.length)}
      </Reading>
    </>
  );
  return (
    <Figure controls={controls}>
      <Picture problem={problem} scene={{ ...base, edges, legend }} {...picking} />
    </Figure>
  );
}
