import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { cityLabel } from '#problem/problem';
import type { Settings } from '#solver/methods/setting-definitions';
import { SEARCH_SETTINGS } from '#solver/search/description';
import { nextTurn } from '#store/by-hand';
import { useRunStore } from '#store/run-context';
import { Button } from '../controls/button';
import { Select } from '../controls/select';
import type { Depiction } from '../presenting/depiction';
import { setAnswering } from './answering';
import styles from './by-hand.module.css';
import { focusField } from './focus';
import { Hint, Reply } from './reply';
import { typedNumber } from './typed';

const HINT =
  'U is the cost that a tour has to beat. If your exercise gives one, enter it. Without one, nothing is pruned until you have found a tour; you can give one at any move.';

/** What the exercise gives: U, and for 1-trees the special city. These are settings of the run. */
export function StartForm({
  depiction,
  children,
}: {
  depiction: Depiction;
  children: ReactNode;
}): ReactNode {
  const run = useRunStore();
  const { problem, settings, position } = depiction.moment;
  const hasSpecial = 'specialCity' in settings;
  const element = useRef<HTMLFormElement>(null);
  const [upper, setUpper] = useState(String(settings.upperBound ?? ''));
  const [meaning, setMeaning] = useState(
    settings.upperBound === null ? 'known' : String(settings.upperBoundIs),
  );
  const [special, setSpecial] = useState(Math.min(Number(settings.specialCity), problem.size) - 1);
  const [heuristic, setHeuristic] = useState(settings.upperBounding !== 'none');
  const [fault, setFault] = useState<string>();

  useEffect(() => focusField(element.current), []);
  useLayoutEffect(() => {
    if (!hasSpecial) return;
    return setAnswering(run, { onPickCity: setSpecial, graph: { ...depiction.graph, special } });
  }, [run, hasSpecial, depiction, special]);

  function start(): void {
    const upperBound = upper.trim() === '' ? Infinity : typedNumber(upper);
    if (upperBound !== Infinity && !(Math.abs(upperBound) <= SEARCH_SETTINGS.upperBound.most))
      return setFault(
        `“${upper.slice(0, 20)}” for U is not a number such as 125 or 20.5. It may be left empty.`,
      );
    const wanted: Settings = {
      upperBound: upperBound === Infinity ? null : upperBound,
      ...(upperBound < Infinity && { upperBoundIs: meaning }),
      ...(hasSpecial && { specialCity: special + 1 }),
      ...(heuristic !== (settings.upperBounding !== 'none') && {
        upperBounding: heuristic ? 'nearest-neighbour' : 'none',
      }),
    };
    const changes = Object.entries(wanted).filter(([id, value]) => settings[id] !== value);
    const { spec, load, seek } = run.getState();
    if (changes.length === 0) return void seek(nextTurn(position));
    const changed = { ...spec.settings, ...Object.fromEntries(changes) };
    void load({ ...spec, settings: changed, choices: undefined }, nextTurn(position));
  }

  return (
    <form
      ref={element}
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        start();
      }}
    >
      <p className={styles.prompt}>
        Work this problem yourself, and have each step checked. What does your exercise give you?
      </p>
      <div className={styles.given}>
        <label htmlFor="by-hand-upper">Upper bound U</label>
        <div className={styles.inputs}>
          <input
            id="by-hand-upper"
            size={6}
            autoComplete="off"
            placeholder="none"
            value={upper}
            onChange={(event) => setUpper(event.target.value)}
          />
          <Select<string>
            aria-label="What U means"
            value={meaning}
            options={SEARCH_SETTINGS.upperBoundIs.options}
            onChange={setMeaning}
          />
        </div>
        {hasSpecial && (
          <>
            <label htmlFor="by-hand-special">Special city</label>
            <Select
              id="by-hand-special"
              value={String(special)}
              onChange={(city) => setSpecial(Number(city))}
            >
              {Array.from({ length: problem.size }, (_, city) => (
                <option key={city} value={city}>
                  {cityLabel(problem, city)}
                </option>
              ))}
            </Select>
          </>
        )}
      </div>
      <div className={styles.ticks}>
        <label>
          <input
            type="checkbox"
            checked={heuristic}
            onChange={(event) => setHeuristic(event.target.checked)}
          />
          Let a heuristic find a first tour
        </label>
      </div>
      <div className={styles.inputs}>
        <Button type="submit" look="primary">
          Start
        </Button>
      </div>
      <Reply right={false}>{fault}</Reply>
      <Hint text={HINT}>{children}</Hint>
    </form>
  );
}
