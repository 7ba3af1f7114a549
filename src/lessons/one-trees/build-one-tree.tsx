import { useRef, useState, type ReactNode } from 'react';
import type { EdgeId } from '#problem/edges';
import { calculationsOf } from '../shared/calculations';
import { Button } from '#views/controls/button';
import type * as Lesson from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useReport } from '../shared/kit/task';
import { useEdgePicking } from '../shared/kit/use-edge-picking';
import type { Verdict } from '../shared/kit/use-exercise';

const solver = calculationsOf<typeof Lesson>('one-trees');

const FAULTS: Record<NonNullable<Lesson.Attempt['fault']>, Verdict> = {
  'three-at-special': {
    right: false,
    why: 'The special city takes exactly two edges. Click one again to remove it.',
  },
  cycle: {
    right: false,
    why: 'The round cities now have a cycle among themselves, and a tree has none. Click an edge again to remove it.',
  },
  'not-spanning': { why: 'The round cities are not all connected among themselves yet.' },
  'special-short': {
    why: 'The round cities form a tree. Now the special city needs its two edges.',
  },
};

/** With `cheapest`, only a 1-tree of least cost will do. */
export function BuildOneTree({
  facts,
  cheapest,
}: {
  facts: Lesson.Facts;
  cheapest?: boolean;
}): ReactNode {
  const { problem, bound } = facts;
  const [edges, setEdges] = useState<EdgeId[]>([]);
  const latest = useRef(edges);
  const report = useReport();

  function verdictOn({ cost, fault }: Lesson.Attempt): Verdict {
    if (fault) return FAULTS[fault];
    if (!cheapest)
      return {
        right: true,
        why: `That is a 1-tree, of cost ${cost}. Notice that it has exactly one cycle, which passes through the special city.`,
      };
    return cost === bound
      ? { right: true, why: `No 1-tree costs less than ${bound}, and so no tour does.` }
      : {
          right: false,
          why: `That is a 1-tree of cost ${cost}, but there is a cheaper one. Is there a dear edge whose job a cheap one could do?`,
        };
  }

  async function change(next: EdgeId[]): Promise<void> {
    setEdges((latest.current = next));
    const attempt = await solver.call('judgeAttempt', next);
    if (latest.current === next) report(next.length > 0 ? verdictOn(attempt) : undefined);
  }

  const picking = useEdgePicking(problem.size, false, (edge) =>
    change(edges.includes(edge) ? edges.filter((other) => other !== edge) : [...edges, edge]),
  );
  const controls = (
    <>
      <Button disabled={edges.length === 0} onClick={() => change([])}>
        Clear
      </Button>
      <Reading name="Cost">{edges.reduce((sum, edge) => sum + problem.costs[edge], 0)}</Reading>
    </>
  );
  const chosen = edges.map((edge) => ({ edge, role: 'solution' as const }));
  return (
    <Figure controls={controls}>
      <Picture
        problem={problem}
        scene={{ directed: false, special: 0, edges: chosen, legend: { solution: 'your edges' } }}
        {...picking}
      />
    </Figure>
  );
}
