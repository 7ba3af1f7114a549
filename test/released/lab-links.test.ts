import { describe, expect, test } from 'vitest';
import { readLabLink } from '#pages/lab/lab-link';
import { fixture } from './fixture';
import { problemsDrawn } from './problems-drawn';
import { costsDigest } from './reopening';

describe('a released lab link', () => {
  for (const { link, form, problem, drawn } of fixture('lab-links.json'))
    test(`to ${form.view} (${problem?.name ?? form.scope}) opens with its form and its problems`, async () => {
      const { search, hash } = new URL(link, 'https://example.org/');
      const { problem: read, ...rest } = await readLabLink(search, hash);
      // A migration may add to a contender's settings.
      expect(rest).toMatchObject(form);
      if (problem)
        expect({ name: read.name, size: read.size, costs: costsDigest(read) }).toEqual(problem);
      else expect(problemsDrawn(rest)).toBe(drawn);
    });
});
