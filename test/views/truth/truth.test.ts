/** Everything that the page says is true. docs/contributing.md says how to add a step to this. */
import { beforeAll, expect, test } from 'vitest';
import { Audit, FAMILIES } from './audit';
import { EVERY_METHOD } from './runs';

const DECLARATIONS = import.meta.glob('../../../src/solver/**/*steps.ts', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const audit = new Audit();

beforeAll(async () => {
  const own = Object.values(FAMILIES).flatMap(({ runs = [] }) => runs);
  for (const { stage, ...run } of [...EVERY_METHOD, ...own]) {
    const witnesses = await audit.run(run);
    for (const at of await Promise.all(stage?.(witnesses) ?? [])) audit.step(at);
  }
}, 600_000);

test('every sentence, formula and picture of every method is true, and they agree', () => {
  expect([...audit.faults.values()].join('\n\n')).toBe('');
  expect(audit.counts.relations).toBeGreaterThan(audit.counts.steps / 2);
  expect(audit.counts.claims).toBeGreaterThan(audit.counts.steps);
});

test('every kind of step that the solver declares has its checks', () => {
  const checked = new Set(Object.values(FAMILIES).flatMap(({ claims }) => Object.keys(claims)));
  const declared = Object.values(DECLARATIONS)
    .flatMap((source) => source.match(/readonly kind:[^;]*/g) ?? [])
    .flatMap((union) => union.match(/(?<=')[\w-]+(?=')/g) ?? []);
  expect(declared.length).toBeGreaterThan(80);
  expect(declared.filter((kind) => !checked.has(kind))).toEqual([]);
});

test('every sentence of a tutor has its checks', async () => {
  const tutors = import.meta.glob('../../../src/views/relaxations/*/by-hand/index.ts', {
    import: 'default',
  });
  const presenters = await Promise.all(Object.values(tutors).map((load) => load()));
  const codes = new Set(presenters.flatMap(({ tutor }) => Object.keys(tutor.wording)));
  expect(codes.size).toBeGreaterThan(80);
  expect([...codes].filter((code) => !audit.seen.has(`by-hand: ${code}`))).toEqual([]);
});

test('the runs reach every kind of step, and every claim is made somewhere', () => {
  const wanted = Object.entries(FAMILIES).flatMap(
    ([family, { claims, shared = {}, everywhere = {} }]) => [
      ...Object.keys(claims).map((kind) => `${family}: ${kind}`),
      ...[...Object.values(claims), shared, everywhere]
        .flatMap(Object.keys)
        .filter((claim) => claim !== 'always'),
    ],
  );
  expect([...new Set(wanted)].filter((one) => !audit.seen.has(one)).join('\n')).toBe('');
});
