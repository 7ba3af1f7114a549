import { scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { useSize, type Size } from '#views/controls/use-size';
import { box, circle, line, type Layer } from '#views/drawing/drawing';
import { SvgSurface } from '#views/drawing/surfaces';
import { counted } from '#views/notation';
import type { Facts, Group } from './facts';
import { useNamed } from '../shared/kit/lighting';

interface TourDotsProps {
  readonly facts: Facts;
  readonly rows: readonly (Group & { name: string })[];
}

const AXIS = 38;
const TOP = 22;
/** A number nearer than this to the left edge would be cut. */
const HALF_TICK = 10;

/** Every tour as a dot at its cost, in a row for each group, with the group's lower bound and U. */
export function TourDots(props: TourDotsProps): ReactNode {
  const [measure, size] = useSize();
  const lit = useNamed()?.role;
  const label = props.rows
    .map(
      ({ name, costs, bound }) =>
        `${name}: ${counted(costs.length, 'tour')}, lower bound ${bound}.`,
    )
    .join(' ');
  return (
    <div ref={measure} role="img" aria-label={label}>
      {size.width > 0 && <SvgSurface {...size} layers={layersOf(props, size, lit)} />}
    </div>
  );
}

function layersOf(
  { facts: { all, optimum }, rows }: TourDotsProps,
  { width, height }: Size,
  lit?: string,
): Layer[] {
  const x = scaleLinear([all.bound - 10, Math.max(...all.costs) + 2], [4, width - 10]);
  const bottom = height - AXIS;
  const rowHeight = (bottom - TOP) / rows.length;
  const radius = Math.min(4, Math.max(2, (x(1) - x(0)) / 2));
  const ticks = x.ticks(Math.floor(width / 70)).filter((tick) => x(tick) > HALF_TICK);
  const thick = (role: string): number => (lit === role ? 6 : 2);
  const rowLayers = rows.flatMap(({ name, costs, bound }, row): Layer[] => {
    const floor = TOP + (row + 1) * rowHeight;
    const ceiling = floor - rowHeight + 24;
    const ruledOut = bound >= optimum;
    const dots = costs.map((cost, index) =>
      circle([x(cost), floor - 7 - (index - costs.indexOf(cost)) * (2 * radius + 1)], radius),
    );
    return [
      {
        name: 'no-tour',
        ink: { fill: ['lower-bound', 0.12] },
        shapes: [box([4, ceiling], x(bound) - 4, floor - ceiling)],
      },
      {
        name: 'floor',
        ink: { stroke: 'rule-strong', width: 1 },
        shapes: [line([4, floor], [width - 4, floor])],
      },
      {
        name: 'tours',
        ink: { fill: lit === 'tours' ? 'lit' : ruledOut ? 'rule-strong' : 'solution' },
        shapes: dots,
      },
      {
        name: 'bound',
        ink: { stroke: 'lower-bound', width: thick('lower') },
        shapes: [line([x(bound), ceiling], [x(bound), floor])],
      },
      {
        name: 'bound-label',
        ink: { fill: 'lower-bound' },
        texts: [
          {
            text: `L = ${bound}`,
            at: [Math.max(4, Math.min(x(bound), x(optimum)) - 62), ceiling - 10],
            size: 14,
            anchor: 'start',
            bold: true,
          },
        ],
      },
      {
        name: 'name',
        ink: { fill: ruledOut ? 'removed' : 'ink' },
        texts: [
          {
            text: `${name}: ${counted(costs.length, 'tour')}${ruledOut ? ', pruned' : ''}`,
            at: [width - 4, ceiling - 10],
            size: 14,
            anchor: 'end',
          },
        ],
      },
    ];
  });
  return [
    {
      name: 'upper',
      ink: { stroke: 'upper-bound', width: thick('upper'), dash: [5, 5] },
      shapes: [line([x(optimum), TOP], [x(optimum), bottom])],
    },
    ...rowLayers,
    {
      name: 'upper-label',
      ink: { fill: 'upper-bound' },
      texts: [{ text: `U = ${optimum}`, at: [x(optimum), 10], size: 14, bold: true }],
    },
    {
      name: 'axis',
      ink: { fill: 'ink-soft' },
      texts: [
        ...ticks.map((tick) => ({
          text: String(tick),
          at: [x(tick), bottom + 12] as const,
          size: 13,
        })),
        { text: 'cost of the tour', at: [width / 2, bottom + 29], size: 13 },
      ],
    },
  ];
}
