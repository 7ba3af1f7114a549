/** Sheets and links name a problem by its topic, level and seed. Never regenerate the fixture: mend the search. */
import { expect, test } from 'vitest';
import { LEVELS, TOPIC_IDS } from '#exercises/description';
import { exerciseOf } from '#exercises/make';
import { fingerprint } from './named-problems';
import PINNED from './named-problems.json';

const SEEDS = Number(process.env.EXERCISE_SEEDS ?? 8);

test.each(TOPIC_IDS.flatMap((topic) => LEVELS.map((level) => [topic, level])))(
  'the seeds of %s at level %i name the problems that they always have',
  async (topic, level) => {
    const pinned = PINNED[topic][level - 1].split(' ').slice(0, SEEDS);
    const made = [];
    while (made.length < Math.min(SEEDS, 200))
      made.push(fingerprint(await exerciseOf({ topic, level, seed: made.length + 1 })));
    expect(made).toEqual(pinned);
  },
  120_000 + 2000 * SEEDS,
);
