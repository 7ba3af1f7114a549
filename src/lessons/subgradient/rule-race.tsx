import { useState, type ReactNode } from 'react';
import { calculationsOf } from '../shared/calculations';
import { Segments } from '#views/controls/segments';
import { line, type Layer, type Point } from '#views/drawing/drawing';
import { plainNumber } from '#views/notation';
import type * as Lesson from './facts';
import { Figure, Picture, Reading } from '../shared/kit/figure';
import { useNamed } from '../shared/kit/lighting';
import { Numbers } from '../shared/kit/numbers';
import { Plot } from '../shared/kit/plot';
import { oneTreeScene } from '../shared/figures/multipliers/one-tree-scene';

const solver = calculationsOf<typeof Lesson>('subgradient');
const KINDS = { uniform: 'Scattered cities', clusters: 'Clustered cities' };
const LOOKS = [
  { stroke: 'lower-bound', sign: '───' },
  { stroke: 'removed', dash: [8, 6], sign: '– – –' },
  { stroke: 'entered', dash: [1, 5], sign: '·····' },
];

export function RuleRace(): ReactNode {
  const [kind, setKind] = useState<keyof typeof KINDS>('uniform');
  const race = solver.useResult('race', kind);
  const lit = useNamed()?.role;
  const rules =
    race?.rules.map(({ name, bests }) => ({
      name,
      shares: bests.map((bound) => (100 * bound) / race.optimum),
    })) ?? [];
  const longest = Math.max(1, ...rules.map(({ shares }) => shares.length));
  const ending = ({ shares }: (typeof rules)[number]): string =>
    `${plainNumber(shares[shares.length - 1], 1)}% in ${shares.length}`;
  const draw = (place: (x: number, y: number) => Point): Layer[] =>
    rules.map(({ name, shares }, index) => ({
      name,
      ink: { ...LOOKS[index], width: lit === name ? 6 : 2.5 },
      shapes: [line(...shares.map((share, step) => place(step + 1, share)))],
    }));
  const controls = (
    <>
      <Segments label="Problem" value={kind} options={KINDS} onChange={setKind} />
      {rules.map((rule, index) => (
        <Reading key={rule.name} name={rule.name} tone={LOOKS[index].stroke}>
          <span aria-hidden>{LOOKS[index].sign}</span>
        </Reading>
      ))}
    </>
  );
  return (
    <Figure
      wide
      height={19}
      controls={controls}
      caption="The cities are drawn with their first 1-tree. A triangle points up where a degree is too high, and down where it is too low."
    >
      <div>
        {race && (
          <Picture
            compact
            problem={race.problem}
            scene={{ ...oneTreeScene(race.problem, race.first), hideCandidates: true }}
            label={`${KINDS[kind]}, and their first 1-tree`}
          />
        )}
      </div>
      <Plot
        label={`The best bound so far. ${rules.map((rule) => `${rule.name}: ${ending(rule)} 1-trees.`).join(' ')}`}
        x={{ name: '1-trees computed', range: [0, longest] }}
        y={{
          name: 'best bound, % of optimum',
          range: [Math.floor((rules[0]?.shares[0] ?? 80) - 1), 100.5],
        }}
        draw={draw}
      />
    </Figure>
  );
}

/** Both races at once, so that what the text says of the two can be compared. */
export function RaceResults(): ReactNode {
  const scattered = solver.useResult('race', 'uniform');
  const clustered = solver.useResult('race', 'clusters');
  if (!scattered || !clustered) return <p>The solver is running the races…</p>;
  const races = [scattered, clustered];
  const share = ({ optimum }: Lesson.Race, bound: number): string =>
    `${((100 * bound) / optimum).toFixed(1)}%`;
  const ending = (race: Lesson.Race, rule: number): string => {
    const { bests } = race.rules[rule];
    return `${share(race, bests[bests.length - 1])} after ${bests.length}`;
  };
  return (
    <Numbers
      caption="Each bound as a share of the optimum, and the 1-trees that it took"
      head={['Bound', 'Scattered', 'Clustered']}
      rows={[
        ['First 1-tree', ...races.map((race) => share(race, race.first.bound))],
        ...scattered.rules.map(({ name }, rule) => [
          `${name} rule`,
          ...races.map((race) => ending(race, rule)),
        ]),
        ['Held–Karp bound', ...races.map((race) => share(race, race.heldKarpBound))],
      ]}
    />
  );
}
