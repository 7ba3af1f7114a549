/** Which things in a figure the words under the pointer name. */
import { createContext, use, useMemo } from 'react';
import { FORBIDDEN, FORCED } from '#problem/edges';
import { tourEdges } from '#problem/tour';
import type { Highlight } from '#store/run-store';
import type { GraphScene } from '#views/scene';

export interface Named {
  /** Counted from 1: "1 4 5", or a name such as "{1, 4, 5}". */
  readonly cities?: string;
  /** Pairs of cities counted from 1, from then to: "1-2 4-3", or a name such as "4→3". */
  readonly edges?: string;
  /** Whatever has this meaning in the figure at the time: a key of its legend, such as `solution`. */
  readonly role?: string;
  /** A node of the search tree, counted from 1. */
  readonly node?: number;
}

export const NamedContext = createContext<Named | undefined>(undefined);

/** For a figure of a lesson's own, which gives `role` its own meanings. */
export function useNamed(): Named | undefined {
  return use(NamedContext);
}

export function useLighting(size: number, scene?: GraphScene): Highlight | undefined {
  const named = useNamed();
  return useMemo(() => named && highlightOf(named, size, scene), [named, size, scene]);
}

export function highlightOf(
  { cities = '', edges = '', role, node }: Named,
  size: number,
  scene?: GraphScene,
): Highlight {
  const numbers = (text: string): number[] =>
    (text.match(/\d+/g) ?? []).map((digits) => Number(digits) - 1);
  const pairs = (edges.match(/\d+\D\d+/g) ?? [])
    .map(numbers)
    .filter((pair) => Math.max(...pair) < size);
  const byRole = role && scene ? having(role, size, scene) : { cities: [], edges: [] };
  return {
    cities: [...numbers(cities).filter((city) => city < size), ...byRole.cities],
    edges: [...pairs.map(([from, to]) => from * size + to), ...byRole.edges],
    node: node === undefined ? undefined : node - 1,
  };
}

function having(
  role: string,
  size: number,
  scene: GraphScene,
): { cities: number[]; edges: number[] } {
  const { excess = [], multipliers = [], edgeStates = [], regions = [], directed } = scene;
  const where = (values: ArrayLike<number>, test: (value: number) => boolean): number[] =>
    Array.from(values).flatMap((value, index) => (test(value) ? [index] : []));
  const cities: Record<string, readonly number[] | undefined> = {
    'degree-high': where(excess, (value) => value > 0),
    'degree-low': where(excess, (value) => value < 0),
    multiplier: where(multipliers, (value) => value !== 0),
    special: scene.special === undefined ? [] : [scene.special],
    'focus-city': scene.focusCities,
  };
  const edges: Record<string, readonly number[] | undefined> = {
    tour: tourEdges(size, scene.bestTour ?? [], directed),
    'trial-tour': tourEdges(size, scene.trialTour ?? [], directed),
    forced: where(edgeStates, (state) => state === FORCED),
    forbidden: scene.decided?.forbidden.filter((edge) => edgeStates[edge] === FORBIDDEN),
  };
  const roles = role === 'solution' ? [role, 'entered'] : [role];
  return {
    cities: [
      ...(cities[role] ?? regions.flatMap((region) => (region.role === role ? region.cities : []))),
    ],
    edges: [
      ...(edges[role] ??
        scene.edges.flatMap((marked) => (roles.includes(marked.role) ? [marked.edge] : []))),
    ],
  };
}
