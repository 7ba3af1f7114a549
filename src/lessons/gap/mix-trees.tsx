import { useState, type ReactNode } from 'react';
import { plainNumber } from '#views/notation';
import type { GraphScene } from '#views/scene';
import type { Facts } from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useNamed } from '../shared/kit/lighting';
import { Slider } from '../shared/kit/slider';
import { useReport } from '../shared/kit/task';

/** `share` of the second 1-tree, and the rest of the first. */
export function mixture(
  { pair: [first, second] }: Facts,
  share: number,
): GraphScene & { excess: number[] } {
  const mix = (one: number, other: number): number => (1 - share) * one + share * other;
  const edges = [...new Set([...first.edges, ...second.edges])]
    .map((edge) => ({
      edge,
      value: mix(Number(first.edges.includes(edge)), Number(second.edges.includes(edge))),
    }))
    .filter(({ value }) => value > 0)
    .map((used) => ({ ...used, role: 'fractional' as const, label: plainNumber(used.value) }));
  const excess = first.excess.map((value, city) => mix(value, second.excess[city]));
  return {
    directed: false,
    edges,
    excess,
    weight: undefined,
    hideCandidates: true,
    legend: { solution: 'whole edge, share 1', fractional: 'part of an edge' },
  };
}

export function MixTrees({ facts }: { facts: Facts }): ReactNode {
  const { problem, pair, bound } = facts;
  const [share, setShare] = useState(0);
  const report = useReport();
  const lit = useNamed()?.role;
  const degrees = (at: number): string =>
    mixture(facts, at)
      .excess.map((excess) => plainNumber(excess + 2))
      .join(', ');

  function move(to: number): void {
    setShare(to);
    report(
      mixture(facts, to).excess.every((excess) => excess === 0)
        ? {
            right: true,
            why: `Half of each gives degree 2 everywhere, at a cost of ${bound}. It is no tour, but no toll can tell it from one.`,
          }
        : {
            right: false,
            why: `The degrees are ${degrees(to)}. One 1-tree still outweighs the other.`,
          },
    );
  }

  const controls = (
    <>
      <Slider label="Share of B" value={share} range={[0, 1]} step={0.125} onChange={move} />
      <Reading name="Degrees">{degrees(share)}</Reading>
    </>
  );
  const [left, right] = pair.map(({ edges, excess }, index) => {
    const name = 'AB'[index];
    const scene: GraphScene = {
      directed: false,
      special: 0,
      excess,
      hideCandidates: true,
      edges: edges.map((edge) => ({ edge, role: 'solution' })),
      legend: { solution: `1-tree ${name}, with its costs` },
    };
    return (
      <Picture
        key={name}
        problem={problem}
        scene={scene}
        label={`1-tree ${name}`}
        highlight={lit === name ? { edges } : undefined}
      />
    );
  });
  return (
    <Figure wide height={18} controls={controls}>
      {left}
      <Picture problem={problem} scene={mixture(facts, share)} label="The mixture" />
      {right}
    </Figure>
  );
}
