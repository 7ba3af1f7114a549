import { useState, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import { edgeName } from '#views/notation';
import type { SceneEdge } from '#views/scene';
import type { Facts } from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { weightsUnder } from '../shared/figures/multipliers/one-tree-scene';
import { useReport } from '../shared/kit/task';
import { useEdgePicking } from '../shared/kit/use-edge-picking';

export function ChooseEdge({ facts }: { facts: Facts }): ReactNode {
  const {
    example: { problem },
    children,
    bestWeaker,
    stuck,
    stuckTree,
    multipliers,
  } = facts;
  const [edge, setEdge] = useState<EdgeId>();
  const report = useReport();
  const picking = useEdgePicking(problem.size, false, (picked) => {
    setEdge(picked);
    const bounds = children[picked];
    if (!bounds)
      return report({
        right: false,
        why: `No lightest 1-tree uses that edge, so the child without it stays at ${stuck}. Try an edge that some of them use, and others do not.`,
      });
    const weaker = Math.min(...bounds);
    report(
      weaker === bestWeaker
        ? {
            right: true,
            why: `Both children are at ${weaker} or more, so the whole problem is. No edge does better.`,
          }
        : {
            right: false,
            why:
              weaker <= stuck
                ? `One child is no better than ${stuck}: it has nearly the same problem again. Try an edge that the 1-trees cannot settle on.`
                : `Both rise, but the weaker only to ${weaker}. Another edge does better.`,
          },
    );
  });
  const edges: SceneEdge[] = stuckTree.map((used) => ({ edge: used, role: 'solution' }));
  if (edge !== undefined) edges.push({ edge, role: 'focus' });
  const controls = ['With', 'Without'].map((word, child) => (
    <Reading
      key={word}
      name={`${word} ${edge === undefined ? 'the edge' : edgeName(problem, edge, false)}`}
      tone="lower-bound"
    >
      {(edge === undefined ? undefined : children[edge]?.[child]) ?? '?'}
    </Reading>
  ));
  return (
    <Figure
      controls={controls}
      caption={`The numbers are the weights after the move, under which L = ${stuck}.`}
    >
      <Picture
        problem={problem}
        scene={{
          directed: false,
          special: 0,
          edges,
          multipliers,
          weight: weightsUnder(problem, multipliers),
          legend: { solution: 'one of the lightest 1-trees', focus: 'your edge' },
        }}
        {...picking}
      />
    </Figure>
  );
}
