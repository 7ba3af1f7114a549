/** The states (position, city) of the recursion as a grid, with the lightest walk across it. */
import { path, range, scalePoint } from 'd3';
import type { ReactNode } from 'react';
import { cityLabel } from '../../../problem/problem';
import { windowsOf } from '../../../solver/n-path/description';
import type { PathState, PathStep, StateTable } from '../../../solver/n-path/steps';
import { useSize } from '../../controls/use-size';
import { amount, listOf } from '../../notation';
import type { Moment } from '../presenter';
import styles from './state-space.module.css';

type Props = { readonly moment: Moment<PathStep | undefined, PathState> };

const MARGIN = { top: 34, right: 34, bottom: 4 };
/** The least room, in pixels, between two labels of an axis, and for a state's weight. */
const LABEL_ROOM = { across: 22, down: 13 };
const WEIGHT_ROOM = { across: 36, down: 24 };
const LONGEST_NAME = 10;

export function StateSpace({ moment }: Props): ReactNode {
  const [ref, { width, height }] = useSize();
  const { problem, state, settings } = moment;
  const route = listOf(
    state.walk.map((city) => cityLabel(problem, city)),
    30,
  );
  return (
    <figure className={styles.figure}>
      <div ref={ref} className={styles.plot}>
        <svg
          width={width}
          height={height}
          role="img"
          aria-label={`Cities by position in the walk: ${route || 'none'}`}
        >
          {width > 0 && height > 0 && <Grid moment={moment} width={width} height={height} />}
        </svg>
      </div>
      <figcaption className={styles.legend}>
        <span>
          <i className={styles.walkKey} /> lightest walk
        </span>
        {state.table && (
          <span>
            <i className={styles.wayKey} /> best way to each state
          </span>
        )}
        {windowsOf(settings).length > 0 && (
          <span>
            <i className={styles.barredKey} /> outside a window
          </span>
        )}
      </figcaption>
    </figure>
  );
}

function Grid({ moment, width, height }: Props & { width: number; height: number }): ReactNode {
  const { problem, state, settings } = moment;
  const { size } = problem;
  const { walk, table, filled = size } = state;
  const names = range(size).map((city) => shortened(cityLabel(problem, city)));
  const left = 22 + 6.5 * Math.max(...names.map(({ length }) => length));
  const across = scalePoint(range(size + 1), [left, width - MARGIN.right]).padding(0.5);
  const down = scalePoint(range(size), [MARGIN.top, height - MARGIN.bottom]).padding(0.5);
  const [x, y] = [(position: number) => across(position) ?? 0, (city: number) => down(city) ?? 0];
  const [column, row] = [across.step(), down.step()];
  const radius = Math.max(1.5, Math.min(5, column / 4, row / 3));
  const every = (room: number, step: number) => (index: number) =>
    index % Math.ceil(room / step) === 0;
  const visits = range(size).map(
    (city) => walk.slice(0, size).filter((other) => other === city).length,
  );
  const states = table ? reachedStates(size, table, filled) : [];
  const ways = path();
  for (const { position, city, from } of states) {
    ways.moveTo(x(position - 1), y(from));
    ways.lineTo(x(position), y(city));
  }
  const band = (city: number, first: number, last: number): ReactNode =>
    first <= last && (
      <rect
        className={styles.barred}
        x={x(first) - column / 2}
        y={y(city) - row * 0.4}
        width={column * (last - first + 1)}
        height={row * 0.8}
        rx={2}
      />
    );
  const closed = walk.length > size;

  return (
    <>
      {state.filled !== undefined && (
        <rect
          className={styles.current}
          x={x(filled) - column / 2}
          y={MARGIN.top - 16}
          width={column}
          height={height - MARGIN.top + 14}
          rx={4}
        />
      )}
      <g className={styles.axis}>
        <text x={(x(0) + x(size)) / 2} y={11} textAnchor="middle">
          position
        </text>
        <text
          transform={`translate(11 ${(y(0) + y(size - 1)) / 2}) rotate(-90)`}
          textAnchor="middle"
        >
          city
        </text>
        {range(size)
          .filter(every(LABEL_ROOM.across, column))
          .map((position) => (
            <text key={position} x={x(position)} y={MARGIN.top - 5} textAnchor="middle">
              {position + 1}
            </text>
          ))}
        {column >= LABEL_ROOM.across && (
          <text x={x(size)} y={MARGIN.top - 5} textAnchor="middle">
            end
          </text>
        )}
        {range(size)
          .filter(every(LABEL_ROOM.down, row))
          .map((city) => (
            <text key={city} x={left - 2} y={y(city)} dy="0.35em" textAnchor="end">
              {names[city]}
            </text>
          ))}
      </g>
      {windowsOf(settings).map(
        ({ city, first, last }) =>
          city > 0 && (
            <g key={city}>
              {band(city, 1, first - 1)}
              {band(city, last + 1, size - 1)}
            </g>
          ),
      )}
      <path className={styles.ways} d={ways.toString()} />
      {states.map(({ position, city }) => (
        <circle
          key={position * size + city}
          className={styles.state}
          cx={x(position)}
          cy={y(city)}
          r={radius / 2}
        />
      ))}
      <polyline
        className={styles.walk}
        strokeWidth={Math.min(2.5, radius * 0.7)}
        points={walk.map((city, position) => `${x(position)},${y(city)}`).join(' ')}
      />
      {walk.map((city, position) => (
        <circle
          key={position}
          className={visits[city] > 1 ? styles.again : styles.visit}
          cx={x(position)}
          cy={y(city)}
          r={radius}
        />
      ))}
      {column >= WEIGHT_ROOM.across &&
        row >= WEIGHT_ROOM.down &&
        states.map(({ position, city, weight }) => (
          <text
            key={position * size + city}
            className={walk[position] === city ? styles.walkWeight : styles.weight}
            x={x(position)}
            y={y(city) - radius - 2}
          >
            {amount(problem, weight, 0)}
          </text>
        ))}
      {closed &&
        row >= LABEL_ROOM.down - 4 &&
        visits.map(
          (count, city) =>
            count !== 1 && (
              <text
                key={city}
                className={count > 1 ? styles.high : styles.low}
                x={width - MARGIN.right + 2}
                y={y(city)}
                dy="0.35em"
              >
                {count > 1 ? '▲' : '▼'} {count}×
              </text>
            ),
        )}
    </>
  );
}

interface Reached {
  readonly position: number;
  readonly city: number;
  readonly from: number;
  readonly weight: number;
}

function reachedStates(size: number, { weights, from }: StateTable, filled: number): Reached[] {
  return range(size, (filled + 1) * size)
    .filter((state) => weights[state] < Infinity)
    .map((state) => ({
      position: Math.floor(state / size),
      city: state % size,
      from: from[state],
      weight: weights[state],
    }));
}

function shortened(name: string): string {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}
