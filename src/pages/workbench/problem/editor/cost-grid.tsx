import { useMemo, useState, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react';
import { InputError } from '#problem/input-error';
import { cityLabel, type CityPair, type Problem } from '#problem/problem';
import { changeProblem } from '#store/problem/editing';
import { setCosts, typedCost } from '#store/problem/edits';
import { useOpening } from '#store/problem/opening';
import { pastedCosts } from '#store/problem/pasted-cells';
import { pastedFile, readInWorker } from '#store/problem/reader';
import { costText, type Editing } from './editing';
import styles from './editor.module.css';
import { Field } from './field';
import { useGridWindow, type GridMeasures } from './use-grid-window';

const MOVES: Readonly<Record<string, CityPair | undefined>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Enter: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function measuresOf(problem: Problem): GridMeasures {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const sample = [...problem.costs.subarray(0, 2000)].filter(Number.isFinite);
  const digits = Math.max(
    problem.names ? 6 : 4,
    ...sample.map((cost) => String(cost / problem.scale).length),
  );
  return {
    rowHeight: 2 * rem,
    columnWidth: (0.9 + 0.47 * digits) * rem,
    headWidth: (problem.names ? 5.25 : 2.75) * rem,
  };
}

/** A whole table takes the problem's place, as a step that can be undone. */
async function pasteProblem(text: string): Promise<void> {
  const file = pastedFile(text);
  const reading = await readInWorker(file);
  if (reading?.kind !== 'problem')
    throw new InputError(
      reading?.kind === 'refusal' ? reading.message : 'This is a tour, and has no costs.',
    );
  changeProblem(reading.problem);
  useOpening.setState({ opened: { file, as: [], reading } });
}

export function CostGrid(props: Editing & { onBothWays: (bothWays: boolean) => void }): ReactNode {
  const { problem, selection, bothWays, select, attempt, onBothWays } = props;
  const { size } = problem;
  const measures = useMemo(() => measuresOf(problem), [problem]);
  const { ref, rows, columns, extent, onScroll, focus } = useGridWindow(size, measures);
  const [active, setActive] = useState<CityPair>([0, 0]);
  const reading = useOpening(({ opened }) =>
    opened?.reading.problem.costs === problem.costs ? opened.reading : undefined,
  );
  const inSight = rows.includes(active[0]) && columns.includes(active[1]);
  const tabStop = (inSight ? active : [rows[0], columns[0]]).join();
  const selectedCity = selection && 'city' in selection ? selection.city : undefined;

  function onKeyDown(event: KeyboardEvent, [row, column]: CityPair): void {
    const move = MOVES[event.key];
    const inText =
      event.key !== 'Enter' && move?.[0] === 0 && event.currentTarget.matches('[data-typing]');
    if (!move || inText) return;
    event.preventDefault();
    const clamped = (city: number): number => Math.min(size - 1, Math.max(0, city));
    if (event.key !== 'Enter') return focus([clamped(row + move[0]), clamped(column + move[1])]);
    // Enter goes to the next cell that needs a cost, so a matrix is typed as it is read.
    const next = column + (column + 1 === row ? 2 : 1);
    focus(next < size ? [row, next] : [clamped(row + 1), bothWays ? clamped(row + 2) : 0]);
  }

  function onPaste(event: ClipboardEvent, corner: CityPair): void {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]|\d[ ;]+[\dx-]/.test(text.trim())) return;
    event.preventDefault();
    attempt(() => {
      const changes = pastedCosts(text, corner, size, bothWays);
      return changes ? changeProblem(setCosts(problem, changes, bothWays)) : pasteProblem(text);
    });
  }

  function cell(from: number, to: number): ReactNode {
    const name = `From ${cityLabel(problem, from)} to ${cityLabel(problem, to)}`;
    const chosen = selection && 'edge' in selection && selection.edge.join() === [from, to].join();
    return (
      <td
        key={to}
        aria-colindex={to + 2}
        data-lit={chosen || from === selectedCity || to === selectedCity || undefined}
      >
        <Field
          aria-label={name}
          data-cell={[from, to].join()}
          tabIndex={tabStop === [from, to].join() ? 0 : -1}
          readOnly={from === to}
          placeholder={from === to ? undefined : '×'}
          value={costText(problem, from, to)}
          onFocus={({ target }) => {
            target.select();
            setActive([from, to]);
            select(from === to ? { city: from } : { edge: [from, to] });
          }}
          onKeyDown={(event) => onKeyDown(event, [from, to])}
          onPaste={(event) => onPaste(event, [from, to])}
          onCommit={(text) =>
            attempt(() =>
              changeProblem(
                setCosts(problem, [{ from, to, cost: typedCost(text, name) }], bothWays),
              ),
            )
          }
        />
      </td>
    );
  }

  return (
    <div className={styles.costs}>
      <div className={styles.head}>
        <span>Type or paste. Blank is no edge.</span>
        <label>
          <input
            type="checkbox"
            checked={bothWays}
            disabled={!problem.symmetric}
            onChange={({ target }) => onBothWays(target.checked)}
          />
          Same both ways
        </label>
      </div>
      <div ref={ref} className={styles.scroller} onScroll={onScroll}>
        <div style={extent}>
          <table
            role="grid"
            aria-label="Costs"
            aria-rowcount={size + 1}
            aria-colcount={size + 1}
            style={{ width: measures.headWidth + columns.length * measures.columnWidth }}
          >
            <thead>
              <tr aria-rowindex={1}>
                <td style={{ width: measures.headWidth }} />
                {columns.map((to) => (
                  <th key={to} scope="col" aria-colindex={to + 2} title={cityLabel(problem, to)}>
                    {cityLabel(problem, to)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((from) => (
                <tr key={from} aria-rowindex={from + 2}>
                  <th
                    scope="row"
                    title={cityLabel(problem, from)}
                    onClick={() => select({ city: from })}
                  >
                    {cityLabel(problem, from)}
                  </th>
                  {columns.map((to) => cell(from, to))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      <p className={styles.note} aria-live="polite">
        {reading && [`Read as ${reading.summary}.`, ...reading.warnings].join(' ')}
      </p>
    </div>
  );
}
