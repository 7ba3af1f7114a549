import { Ruler, Square, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { quoted } from '#formats/phrases';
import { InputError } from '#problem/input-error';
import { metricCost } from '#problem/metrics';
import { cityLabel, type CityPair } from '#problem/problem';
import { changeProblem, chooseSpecialCity } from '#store/problem/editing';
import {
  costsFromPoints,
  moveCity,
  renameCity,
  setCosts,
  typedCost,
  typedNumber,
} from '#store/problem/edits';
import { Button } from '#views/controls/button';
import { costText, type Editing } from './editing';
import styles from './editor.module.css';
import { Field } from './field';

interface InspectorProps extends Editing {
  readonly onRemove: () => void;
}

/** What can be done with the selected city or edge. */
export function Inspector(props: InspectorProps): ReactNode {
  const { problem, drawn, selection, attempt } = props;
  return (
    <div className={styles.inspector} role="group" aria-label="Selection">
      {!selection ? (
        <p>
          Click or tap an empty place to add a city, and a city or an edge to change it.{' '}
          {problem.metric
            ? 'Drag a city, and its costs follow.'
            : 'These costs do not follow the picture.'}
        </p>
      ) : 'city' in selection ? (
        <CityFields key={selection.city} {...props} city={selection.city} />
      ) : (
        <EdgeFields key={selection.edge.join()} {...props} edge={selection.edge} />
      )}
      {!problem.metric && (
        <Button
          look="quiet"
          icon={Ruler}
          className={styles.measure}
          title="Replace every cost by the distance in the picture"
          onClick={() => attempt(() => changeProblem(costsFromPoints(problem, drawn.points)))}
        >
          Use distances
        </Button>
      )}
    </div>
  );
}

function CityFields({
  problem,
  drawn,
  city,
  special,
  attempt,
  onRemove,
}: InspectorProps & { city: number }): ReactNode {
  const { x, y, surface } = drawn.points;
  const move = (axis: number, text: string): void => {
    const value = typedNumber(text);
    if (Number.isNaN(value)) throw new InputError(`${quoted(text)} is not a number.`);
    changeProblem(moveCity(drawn, city, axis === 0 ? [value, y[city]] : [x[city], value]));
  };
  const axes = surface === 'globe' ? ['Longitude', 'Latitude'] : ['x', 'y'];
  return (
    <>
      <strong>City {city + 1}</strong>
      <label>
        Name
        <Field
          className={styles.name}
          maxLength={60}
          value={cityLabel(problem, city)}
          onFocus={({ target }) => target.select()}
          onCommit={(name) => changeProblem(renameCity(problem, city, name))}
        />
      </label>
      {problem.metric &&
        [x, y].map((values, axis) => (
          <label key={axes[axis]}>
            {axes[axis]}
            <Field
              value={String(Number(values[city].toPrecision(10)))}
              onCommit={(text) => attempt(() => move(axis, text))}
            />
          </label>
        ))}
      {special !== undefined && (
        <Button
          icon={Square}
          aria-pressed={special === city}
          title="The 1-tree spans all cities but this one"
          onClick={() => special !== city && chooseSpecialCity(city)}
        >
          Special city
        </Button>
      )}
      <Button icon={Trash2} onClick={() => attempt(onRemove)}>
        Delete city
      </Button>
    </>
  );
}

function EdgeFields({
  drawn,
  edge: [from, to],
  bothWays,
  attempt,
  onRemove,
}: InspectorProps & { edge: CityPair }): ReactNode {
  const { points, metric, scale } = drawn;
  const name = `${cityLabel(drawn, from)}${bothWays ? '–' : '→'}${cityLabel(drawn, to)}`;
  const text = costText(drawn, from, to);
  const set = (cost: () => number): void =>
    attempt(() => changeProblem(setCosts(drawn, [{ from, to, cost: cost() }], bothWays)));
  const restore =
    metric && !text && (() => set(() => metricCost(points, metric, scale)(from, to) / scale));
  return (
    <>
      <strong>Edge {name}</strong>
      <label>
        Cost
        <Field
          value={text}
          placeholder="no edge"
          onCommit={(typed) => set(() => typedCost(typed, `Edge ${name}`))}
        />
      </label>
      {(text || restore) && (
        <Button icon={restore ? Ruler : Trash2} onClick={restore || (() => attempt(onRemove))}>
          {restore ? 'Restore edge' : 'Remove edge'}
        </Button>
      )}
    </>
  );
}
