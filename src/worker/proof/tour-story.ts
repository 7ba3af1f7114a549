/** Follows a tour down the search tree, to the leaf or the fixed edge that rules it out. */
import { FORBIDDEN, FORCED, reversed, type EdgeId } from '#problem/edges';
import { NONE } from '#problem/node-log';
import { tourEdges, type Tour } from '#problem/tour';
import type { Decision } from '#solver/search/relaxation';
import type { SearchStep } from '#solver/search/search-steps';
import type { Work } from '#solver/search/step';
import type { Frame } from '../recording';
import type { Session } from '../session';
import { childrenOf, cutoffOf, standingOf } from './argument';
import { framesOf, givenStory, storyOf } from './edge-story';
import type { Case, TourStory } from './protocol';

export function* tourStory(session: Session, tour: Tour): Work<TourStory> {
  const { search, info } = session;
  const { log, run } = search;
  const { size, costs, symmetric } = run.problem;
  const cutoff = cutoffOf(search);
  const path: Case[] = [];
  const ended = (ending: TourStory['ending']): TourStory => ({ path, cutoff, ending });
  const brokenIn = (directed: boolean) => {
    const used = new Set(tourEdges(size, tour, directed));
    return ({ forced, forbidden }: Decision): EdgeId | undefined =>
      forbidden.find((edge) => used.has(edge)) ?? forced.find((edge) => !used.has(edge));
  };

  const missing = tourEdges(size, tour, !symmetric).find((edge) => costs[edge] === Infinity);
  const refused = missing ?? brokenIn(!symmetric)(run.root);
  const given = refused === undefined ? undefined : givenStory(session, refused);
  if (given || !run.allows(tour)) return ended(given ?? 'not-allowed');

  const broken = brokenIn(info.directed);
  const edges = tourEdges(size, tour, info.directed);
  const used = new Set(
    info.directed ? edges : edges.flatMap((edge) => [edge, reversed(size, edge)]),
  );
  /** An edge that is fixed against the tour. */
  const clashIn = ({ state }: Frame): EdgeId | undefined => {
    if (!state) return undefined;
    const { edgeStates } = state;
    const forbidden = edges.find((edge) => edgeStates[edge] === FORBIDDEN);
    let forced = forbidden === undefined ? edgeStates.indexOf(FORCED) : -1;
    while (used.has(forced)) forced = edgeStates.indexOf(FORCED, forced + 1);
    return forced < 0 ? forbidden : forced;
  };

  let decisions: Decision[] = [];
  for (let node = 0; node < log.nodes.length;) {
    const standing = standingOf(search, node, cutoff);
    path.push({ ...standing, decisions });
    let frames: Frame[] = [];
    for (const visit of new Set([log.firstVisit(node), log.lastVisit(node)])) {
      if (visit === NONE) break;
      frames = yield* framesOf(session, visit);
      if (clashIn(frames[frames.length - 1]) === undefined) continue;
      const step = frames.findLastIndex((frame) => clashIn(frame) === undefined) + 1;
      const edge = clashIn(frames[step]) ?? NONE;
      const state = frames[step].state?.edgeStates[edge] ?? FORBIDDEN;
      return ended(yield* storyOf(session, edge, state, { visit, step }));
    }
    if (standing.closure !== 'split') break;
    const last = frames[frames.length - 1].step as SearchStep;
    const children = last.kind === 'node-branched' ? last.children : [];
    const index = children.findIndex((child) => broken(child) === undefined);
    if (index < 0) return ended('no-child');
    decisions = [...decisions, children[index]];
    node = childrenOf(search, node)[index];
  }
  return ended('leaf');
}
