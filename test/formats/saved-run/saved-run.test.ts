import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFragment, writeFragment } from '#formats/saved-run/link';
import { readSavedRun, writeSavedRun } from '#formats/saved-run/saved-run';
import { isSavedRun } from '#formats/signature';
import { EXAMPLES } from '#problem/examples';
import { generate } from '#problem/generators';
import { InputError } from '#problem/input-error';
import { MAX_BYTES } from '#problem/limits';
import { savedRunOf } from '#store/saved-runs';
import { reopen } from '../../released/reopening';
import { SCENARIOS, scenarioProblem } from '../../support/scenarios';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const FILE = fixture('version-1.tourbound.json');
const x = Infinity;

describe('version 1', () => {
  test('a file opens with its problem, settings, choices and place', () => {
    const { spec, place, detail, arrangement } = readSavedRun(FILE);
    expect(isSavedRun(FILE)).toBe(true);
    expect([...spec.problem.costs]).toEqual(
      [
        [x, 15, x, 40],
        [15, x, -5, 50],
        [x, -5, x, 60],
        [40, 50, 60, x],
      ].flat(),
    );
    expect(spec.problem).toMatchObject({
      scale: 10,
      fixedEdges: [[2, 3]],
      names: ['Århus', '<b>', '=1+1', 'R&D_50%'],
    });
    expect(spec).toMatchObject({ method: 'held-karp', settings: { upperBound: 25.5 } });
    expect(spec.choices).toEqual(JSON.parse(FILE).choices);
    expect(place).toMatchObject({ visit: 1, step: 2, fine: 0 });
    expect([detail, arrangement.y[3]]).toEqual(['edge', 1.5]);
  });

  test('the file reopens at its step, with no message', async () => {
    const { now, messages } = await reopen(readSavedRun(FILE));
    expect(messages).toEqual([]);
    expect(now().snapshot).toMatchObject({
      position: { visit: 1, step: 2, fine: 0 },
      step: { kind: 'edge-added' },
      nodeBound: 110,
    });
  });

  test('a link gives the costs of its points, less the missing edge', async () => {
    const { spec } = await readFragment(fixture('version-1.link.txt'));
    expect([...spec.problem.costs]).toEqual(
      [
        [x, 3, x, 4],
        [3, x, 4, 5],
        [x, 4, x, 3],
        [4, 5, 3, x],
      ].flat(),
    );
  });
});

describe('version 2', () => {
  test.each([
    ['file', () => readSavedRun(fixture('version-2.tourbound.json'))],
    ['link', () => readFragment(fixture('version-2.link.txt'))],
  ])('a steered %s reopens at its step with its choices, and no message', async (_, read) => {
    const { now, messages } = await reopen(await read());
    const { choices, place } = JSON.parse(fixture('version-2.tourbound.json'));
    const again = savedRunOf(now());
    expect(messages).toEqual([]);
    expect(Object.keys(choices.madeFor)).toHaveLength(2);
    expect([again.spec.choices, again.place]).toEqual([choices, place]);
  });

  test('moves by hand, and the stamps of their nodes, come back as they were written', () => {
    const moves = [{ kind: 'rows', values: [1.5, null] }, null];
    const choices = { atNode: { 3: { moves } }, next: { 2: 3 }, madeFor: { 3: -77 } };
    const spec = { problem: generate('asymmetric', 4, 1), method: 'little', byHand: true, choices };
    expect(readSavedRun(writeSavedRun({ spec })).spec).toEqual(spec);
  });
});

describe('writing and reading back', () => {
  test('is the identity on any costs and names', () => {
    const scenario = fc.constantFrom(...Object.keys(SCENARIOS));
    const names = fc.array(fc.string({ unit: 'binary' }), { minLength: 1, maxLength: 9 });
    const property = fc.property(
      scenario,
      names,
      fc.boolean(),
      fc.nat(),
      (kind, names, symmetric, seed) => {
        const problem = scenarioProblem(kind, names.length, symmetric, seed, { names });
        expect(
          readSavedRun(writeSavedRun({ spec: { problem, method: 'little' } })).spec.problem,
        ).toEqual(problem);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test.each(EXAMPLES)(
    'through a link is the identity on $id',
    async ({ problem, method, settings, choices }) => {
      const run = { spec: { problem: problem(), method, settings, choices } };
      expect(await readFragment(await writeFragment(run))).toEqual(run);
    },
  );

  test('a link holds 1,000 points, and not a matrix of that size', async () => {
    const linkTo = (kind) =>
      writeFragment({ spec: { problem: generate(kind, 1000, 1), method: 'fastest' } });
    expect((await linkTo('uniform')).length).toBeLessThan(10_000);
    expect(await linkTo('asymmetric')).toBeUndefined();
  });
});

describe('damage', () => {
  test.each([
    ['"version":1', '"version":3', /format version 3.*reads versions 1 to 2/],
    ['"size":4', '"size":2000000', /problem\.size must be <=2000/],
    ['"scale":10', '"scale":7', /problem\.scale must be a power of ten/],
    ['50,60]', '50]', /problem\.costs does not hold 6 costs/],
    ['50,60]', '50,0.5]', /problem\.costs must be a list of whole numbers/],
    ['50,60]', '50,9000000000000000]', /beyond the limit from city 3 to 4/],
    ['[[0,1]]', '[[0,4]]', /choices names an edge/],
    ['"cities":[3]', '"cities":[4]', /choices names a city/],
    ['"Århus",', '', /problem\.names does not hold 4 names/],
    ['"method":"held-karp",', '', /method is missing/],
    ['[[2,3]]}}', '', /cut short/],
  ])('%s changed to %s is named', (before, after, message) => {
    expect(() => readSavedRun(FILE.replace(before, after))).toThrow(message);
  });

  test('any change to a file gives a run or an InputError', () => {
    const patch = fc.constantFrom('', '0', '-1', '1e999', 'null', '[]', '{}', '"', 'true', '9');
    const property = fc.property(fc.nat(FILE.length), fc.nat(6), patch, (at, length, text) => {
      let problem;
      try {
        ({ problem } = readSavedRun(FILE.slice(0, at) + text + FILE.slice(at + length)).spec);
      } catch (error) {
        return error instanceof InputError;
      }
      return problem.costs.length === 16 && !problem.costs.includes(NaN);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  test('a link that is cut, or has one letter changed, never opens as another run', async () => {
    const link = fixture('version-1.link.txt');
    const whole = await readFragment(link);
    for (let at = 7; at < link.length; at++) {
      await expect(readFragment(link.slice(0, at))).rejects.toThrow(/This link is damaged/);
      const changed = link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1);
      const read = await readFragment(changed).catch((error) => error);
      if (!(read instanceof InputError)) expect(read).toEqual(whole);
    }
  });

  test('a link that unpacks to more than the limit is refused', async () => {
    const packed = deflateSync(Buffer.alloc(MAX_BYTES + 1, ' ')).toString('base64url');
    await expect(readFragment(`#run=1.${packed}`)).rejects.toThrow(
      /unpacks to more than the limit/,
    );
  });
});
