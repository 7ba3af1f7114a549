import { useState, type ComponentType, type ReactNode } from 'react';
import { arcId, edgeId, endsOf } from '#problem/edges';
import { useRun } from '#store/run-context';
import type { Subject } from '../scene';
import type { FigureInteraction } from './use-attention';
import { useAnswering } from '../by-hand/answering';

/** What the graph's pane and the matrix's both take. */
export interface PicturePaneProps {
  readonly heading?: ReactNode;
  /** Shown in the card of a clicked city or edge. */
  readonly Actions?: ComponentType<{ subject: Subject }>;
}

/** Links a figure to the other views of the run in context. */
export function useRunInteraction(
  { Actions }: PicturePaneProps,
  directed: boolean,
): FigureInteraction {
  const { onPickCity, onPickEdge } = useAnswering();
  const size = useRun((state) => state.spec.problem.size);
  const snapshot = useRun((state) => state.snapshot);
  const highlight = useRun((state) => state.highlight);
  const onHover = useRun((state) => state.setHighlight);
  const [started, setStarted] = useState<{ city: number; snapshot: unknown }>();
  const first = onPickEdge && started?.snapshot === snapshot ? started?.city : undefined;
  const pick = (from: number, to: number): void => {
    setStarted(undefined);
    if (from !== to) onPickEdge?.((directed ? arcId : edgeId)(size, from, to));
  };
  const pickEnd = (city: number): void =>
    first === undefined ? setStarted({ city, snapshot }) : pick(first, city);
  return {
    onHover,
    highlight:
      first === undefined
        ? highlight
        : { ...highlight, cities: [first, ...(highlight?.cities ?? [])] },
    onCityClick: onPickCity ?? (onPickEdge && pickEnd),
    onEdgeClick: onPickEdge && ((edge) => pick(...endsOf(size, edge))),
    actions: Actions && ((subject) => <Actions subject={subject} />),
  };
}

const identities = new WeakMap<object, number>();
let problemsSeen = 0;

/** A key, so that zoom and selection outlive a change of method but not of problem. */
export function identityOf(problem: object): number {
  if (!identities.has(problem)) identities.set(problem, problemsSeen++);
  return identities.get(problem) ?? 0;
}
