/** The two edges of a crossover: their weights against the distance moved along z. */
import { extent, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { amount, edgeName } from '../../notation';
import styles from './crossover-chart.module.css';
import type { Shown } from './drawing';
import { lineOf } from './wording';

const [WIDTH, HEIGHT] = [320, 90];
/** The lines go on this far, as a multiple of ε, so that they are seen to cross. */
const OVERSHOOT = 1.4;

export function CrossoverChart({ moment }: { readonly moment: Shown }): ReactNode {
  const { step, problem } = moment;
  if (step?.kind !== 'crossover') return null;
  const end = OVERSHOOT * step.distance;
  const lines = [step.entering, step.leaving].map((edge) => {
    const { weight, slope } = lineOf({ ...moment, step }, edge);
    return {
      name: edgeName(problem, edge, false),
      weight,
      last: weight + slope * end,
      tie: weight + slope * step.distance,
    };
  });
  const [low = 0, high = 1] = extent(lines.flatMap(({ weight, last }) => [weight, last]));
  const x = scaleLinear([0, end], [56, WIDTH - 12]);
  const y = scaleLinear([low, high], [HEIGHT - 33, 16]);
  const [axis, crossing] = [HEIGHT - 16, x(step.distance)];
  const distance = amount(problem, step.distance);
  return (
    <svg
      className={styles.chart}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`The weights of ${lines[0].name} and ${lines[1].name} meet at ${amount(problem, lines[0].tie)}, after a move of ${distance}.`}
    >
      <path className={styles.axis} d={`M${x(0)},4V${axis}H${x(end)}`} />
      <path className={styles.drop} d={`M${crossing},${y(lines[0].tie)}V${axis}`} />
      {lines.map(({ name, weight, last }, index) => (
        <g key={index} className={index === 0 ? styles.entering : styles.leaving}>
          <line x1={x(0)} y1={y(weight)} x2={x(end)} y2={y(last)} />
          <text x={x(0) - 5} y={y(weight)} dy="0.35em" textAnchor="end">
            {amount(problem, weight)}
          </text>
          <text x={x(0) + 6} y={y(weight) + (index === 0 ? -5 : 13)}>
            {name}
          </text>
        </g>
      ))}
      <circle cx={crossing} cy={y(lines[0].tie)} r={3} />
      <text x={x(0)} y={HEIGHT - 3} textAnchor="middle">
        0
      </text>
      <text x={crossing} y={HEIGHT - 3} textAnchor="middle">
        ε = {distance}
      </text>
    </svg>
  );
}
