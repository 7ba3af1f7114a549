import { useMemo, useState, type ReactNode } from 'react';
import { arcId, endsOf } from '#problem/edges';
import { InputError } from '#problem/input-error';
import type { Points, Problem } from '#problem/problem';
import { changeProblem } from '#store/problem/editing';
import { addCity, moveCity, snapped, spanOf } from '#store/problem/edits';
import { useSketch } from '#store/problem/use-sketch';
import { GraphFigure } from '#views/graph/graph-figure';
import { plainNumber } from '#views/notation';
import type { GraphScene, SceneEdge } from '#views/scene';
import type { Sketch } from '#worker/sketch';
import { sketchScene } from '../sketch-scene';
import type { Editing } from './editing';
import styles from './editor.module.css';

/** Above this size, costs follow a city only when it is let go. */
const MOST_LIVE = 200;

/** Where costs are distances, it is the missing edges that are worth drawing. */
function removedEdges({ size, costs, metric, symmetric }: Problem): SceneEdge[] {
  if (!metric || size > MOST_LIVE) return [];
  const missing = [...costs.keys()].filter((edge) => {
    const [from, to] = endsOf(size, edge);
    return costs[edge] === Infinity && (symmetric ? from < to : from !== to);
  });
  return missing.length > 2 * size ? [] : missing.map((edge) => ({ edge, role: 'removed' }));
}

/** Only the outermost cities matter, and a margin leaves room to add others beyond them. */
function withMargin(points: Points): Points {
  const margin = 0.05 * spanOf(points);
  const widened = (axis: Float64Array): Float64Array =>
    Float64Array.of(...axis, Math.min(...axis) - margin, Math.max(...axis) + margin);
  return points.surface === 'globe'
    ? points
    : { ...points, x: widened(points.x), y: widened(points.y) };
}

/** The view holds still while the cities stay within it and fill much of it. */
function suits(view: Points, points: Points): boolean {
  const within = (outer: Float64Array, inner: Float64Array): boolean =>
    Math.min(...inner) >= Math.min(...outer) && Math.max(...inner) <= Math.max(...outer);
  return (
    view.surface === points.surface &&
    within(view.x, points.x) &&
    within(view.y, points.y) &&
    spanOf(points) > spanOf(view) / 2.5
  );
}

function verdict({ directed, bound, excess }: Sketch): ReactNode {
  const name = directed ? 'assignment' : '1-tree';
  if (bound === Infinity) return `There is no ${name}, so there is no tour.`;
  return (
    <>
      Bound from the {name}: <strong>{plainNumber(bound, 3)}</strong>
      {excess?.every((degree) => degree === 0) && ', and it is a tour'}
    </>
  );
}

export function Picture({ drawn, selection, special, select, attempt }: Editing): ReactNode {
  const [dragged, setDragged] = useState<Problem>();
  const [view, setView] = useState(() => withMargin(drawn.points));
  if (!suits(view, drawn.points)) setView(withMargin(drawn.points));
  const shown = dragged ?? drawn;
  const sketch = useSketch(drawn.size > MOST_LIVE ? drawn : shown, special);
  const scene = useMemo((): GraphScene => {
    const base = sketchScene(shown, sketch);
    const chosen: SceneEdge[] =
      selection && 'edge' in selection
        ? [{ edge: arcId(shown.size, ...selection.edge), role: 'focus' }]
        : [];
    return {
      ...base,
      edges: [...base.edges, ...removedEdges(shown), ...chosen],
      focusCities: selection && 'city' in selection ? [selection.city] : [],
      hideCandidates: Boolean(shown.metric),
      legend: { ...base.legend, removed: 'removed', focus: 'selected', 'focus-city': 'selected' },
    };
  }, [shown, sketch, selection]);

  function drag(city: number, x: number, y: number, done: boolean): void {
    const place = snapped(drawn.points, [x, y]);
    if (done) {
      setDragged(undefined);
      select({ city });
      return attempt(() => changeProblem(moveCity(drawn, city, place)));
    }
    try {
      setDragged(
        moveCity(drawn.size > MOST_LIVE ? { ...drawn, metric: undefined } : drawn, city, place),
      );
    } catch (error) {
      // The city waits at the last place that it may have. Letting go there says why.
      if (!(error instanceof InputError)) throw error;
    }
  }

  return (
    <div className={styles.picture}>
      <p className={styles.head} aria-live={dragged ? 'off' : 'polite'}>
        <span>{sketch && verdict(sketch)}</span>
      </p>
      <div className={styles.figure}>
        <GraphFigure
          label="Cities to edit"
          problem={shown}
          scene={scene}
          fitTo={view}
          onCityDrag={drag}
          onCityClick={(city) => select({ city })}
          onEdgeClick={(edge) => select({ edge: endsOf(drawn.size, edge) })}
          onBackgroundClick={(x, y) =>
            attempt(() => {
              changeProblem(addCity(drawn, snapped(drawn.points, [x, y])));
              select({ city: drawn.size });
            })
          }
        />
      </div>
    </div>
  );
}
