import { expect, it } from 'vitest';
import { readLabLink, writeLabLink } from '#pages/lab/lab-link';
import { useLab } from '#pages/lab/lab-state';
import { BALAS_CHRISTOFIDES_EXAMPLE as problem } from '#problem/worked-examples';

async function roundTrip(changes) {
  const url = new URL(
    await writeLabLink({ ...useLab.getState(), ...changes }),
    'https://example.org/',
  );
  return readLabLink(url.search, url.hash);
}

it('carries an experiment', async () => {
  const form = { view: 'table-9', scope: 'full', seed: 77, limit: 0.5 };
  expect(await roundTrip(form)).toEqual(form);
});

it('carries a comparison with its problem and settings', async () => {
  const contenders = [
    { method: 'eastman', settings: { penalty: true } },
    { method: 'little', settings: {} },
  ];
  const read = await roundTrip({ view: 'compare', problem, contenders });
  expect([read.contenders, read.problem.costs]).toEqual([contenders, problem.costs]);
});

it("makes no link that would lose the user's files", async () => {
  expect(
    await writeLabLink({ ...useLab.getState(), view: 'filtering', files: [problem] }),
  ).toBeUndefined();
});

it.each([
  ['view=table-8', /"view" must be one of compare, /],
  ['seed=1.5', /"seed" must be a whole number/],
  ['limit=soon', /"limit" must be a number of seconds/],
  ['contenders=[', /"contenders" must list 2 to 4 methods/],
  ['contenders=[{"method":"little"}]', /"contenders" must list 2 to 4 methods/],
  ['contenders=[{"method":"little"},{"method":"big"}]', /no method "big"/],
])('names the fault in %s', async (query, fault) => {
  await expect(readLabLink(`?page=lab&${query}`, '')).rejects.toThrow(fault);
});
