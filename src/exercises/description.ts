/** What the page knows of the exercises, without loading the solver. Topic IDs and levels are public. */
import { quoted } from '#formats/phrases';
import { InputError } from '#problem/input-error';

export interface Level {
  readonly cities: number;
  readonly asks: string;
  /** What it asks of a teacher's own problem. `true` if that is the same; absent if only the drawing differs. */
  readonly own?: string | true;
}

export interface TopicDescription {
  readonly name: string;
  readonly summary: string;
  readonly symmetric: boolean;
  /** The lesson that teaches it. */
  readonly lesson: string;
  /** The lesson for its levels that branch, where that is another. */
  readonly branchingLesson?: string;
  /** Level 1 comes first. */
  readonly levels: readonly Level[];
}

const DESCRIPTIONS = {
  'one-tree': {
    name: 'Minimum 1-trees',
    summary: 'Build the lightest 1-tree, and read a lower bound from it.',
    symmetric: true,
    lesson: 'one-trees',
    levels: [
      { cities: 5, asks: 'city 1 is special' },
      { cities: 6, asks: 'any city may be special', own: 'by the costs alone' },
      { cities: 7, asks: 'under given multipliers', own: true },
    ],
  },
  subgradient: {
    name: 'Subgradient steps',
    summary: 'Move the multipliers, reweight the edges, and find the new bound.',
    symmetric: true,
    lesson: 'subgradient',
    levels: [
      { cities: 5, asks: 'one step', own: true },
      { cities: 6, asks: 'two steps', own: true },
      { cities: 7, asks: 'three steps with α = 2', own: true },
    ],
  },
  branching: {
    name: 'Branching on 1-trees',
    summary: 'Split, bound and prune until a tour is proved optimal.',
    symmetric: true,
    lesson: 'branching',
    levels: [
      { cities: 5, asks: 'a short search by BR7' },
      { cities: 6, asks: 'a search by BR7', own: true },
      { cities: 7, asks: 'a search by BR8', own: true },
    ],
  },
  filtering: {
    name: 'Filtering edges',
    summary: 'Remove and force edges by their marginal and replacement costs.',
    symmetric: true,
    lesson: 'filtering',
    levels: [
      { cities: 5, asks: 'removing edges', own: true },
      { cities: 6, asks: 'removing and forcing', own: true },
      { cities: 6, asks: 'both, under given multipliers', own: true },
    ],
  },
  assignment: {
    name: 'The assignment bound',
    summary: 'Solve an assignment by the Hungarian method, and break its subtours.',
    symmetric: false,
    lesson: 'assignment',
    branchingLesson: 'subtours',
    levels: [
      { cities: 5, asks: 'the Hungarian method', own: true },
      { cities: 6, asks: 'and one branching', own: 'the Hungarian method, and one branching' },
      { cities: 6, asks: 'a whole search by BR3', own: true },
    ],
  },
  little: {
    name: 'Little’s method',
    summary: 'Reduce the matrix, and branch on the zero with the largest penalty.',
    symmetric: false,
    lesson: 'little',
    levels: [
      { cities: 5, asks: 'one dive' },
      { cities: 6, asks: 'a longer dive', own: 'a whole search' },
      { cities: 5, asks: 'with backtracking' },
    ],
  },
  'balas-christofides': {
    name: 'Balas–Christofides',
    summary: 'Raise the assignment bound with cutsets and subtour inequalities.',
    symmetric: false,
    lesson: 'balas-christofides-1',
    levels: [
      { cities: 5, asks: 'procedures 1 and 2' },
      { cities: 6, asks: 'procedures 1 and 2', own: 'procedures 1 and 2' },
      { cities: 7, asks: 'procedures 1 to 3, and a tour', own: true },
    ],
  },
} satisfies Record<string, TopicDescription>;

export type TopicId = keyof typeof DESCRIPTIONS;
export const TOPICS: Readonly<Record<TopicId, TopicDescription>> = DESCRIPTIONS;
export const TOPIC_IDS = Object.keys(TOPICS) as TopicId[];

export const LEVELS = [1, 2, 3];
/** What a topic and a seed name when no level is given. */
export const USUAL_LEVEL = 2;
export const LAST_SEED = 2 ** 32 - 1;
export const MOST_VARIANTS = 500;

export interface ExerciseName {
  readonly topic: TopicId;
  readonly level: number;
  readonly seed: number;
}

export function topicFrom(text: string): TopicId {
  const topic = TOPIC_IDS.find((id) => id === text);
  if (topic) return topic;
  throw new InputError(
    `There is no topic ${quoted(text)}. The topics are ${TOPIC_IDS.join(', ')}.`,
  );
}

/** `what` starts the sentence of an error. */
export function wholeFrom(text: string, what: string, least: number, most: number): number {
  if (/^\s*\d+\s*$/.test(text) && Number(text) >= least && Number(text) <= most)
    return Number(text);
  throw new InputError(
    `${what} must be a whole number from ${least} to ${most}, not ${quoted(text)}.`,
  );
}

export function nameFrom(topic: string, seed: string, level = String(USUAL_LEVEL)): ExerciseName {
  return {
    topic: topicFrom(topic),
    level: wholeFrom(level, 'The level', 1, LEVELS.length),
    seed: wholeFrom(seed, 'The seed', 0, LAST_SEED),
  };
}
