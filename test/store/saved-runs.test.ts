import { beforeEach, describe, expect, test } from 'vitest';
import { readSavedRun, writeSavedRun } from '#formats/saved-run/saved-run';
import { generate } from '#problem/generators';
import { useMessages } from '#store/messages';
import { restore, savedRunOf } from '#store/saved-runs';
import { localStore } from '../support/local-store';

const small = { problem: generate('asymmetric', 9, 1), method: 'little' };
const larger = { problem: generate('asymmetric', 70, 1), method: 'carpaneto-toth' };

async function savedAfter(spec, steps) {
  const store = await localStore(spec);
  await store.getState().step(steps);
  return readSavedRun(writeSavedRun(savedRunOf(store.getState())));
}

async function reopened(saved) {
  const store = await localStore(small);
  await restore(store, saved);
  return { ...store.getState(), ...useMessages.getState() };
}

beforeEach(() => useMessages.setState({ error: undefined, notice: undefined }));

describe('a saved run', () => {
  test.each([small, larger])(
    'of $problem.size cities reopens at its step, with no message',
    async (spec) => {
      const saved = await savedAfter(spec, 7);
      const state = await reopened(saved);
      expect(savedRunOf(state).place).toEqual(saved.place);
      expect([state.error, state.notice]).toEqual([undefined, undefined]);
    },
  );

  test.each([{ step: 9999 }, { kind: 'another' }, { bound: -5 }, { path: 1 }, { shown: 1 }])(
    'whose place differs by %o opens nearby, and says so',
    async (change) => {
      const saved = await savedAfter(small, 7);
      const state = await reopened({ ...saved, place: { ...saved.place, ...change } });
      expect(state.snapshot.position.visit).toBe(saved.place.visit);
      expect(state.notice.text).toMatch(/nearest point/);
    },
  );

  test('saved at its result reopens at the result, and says if the way there has changed', async () => {
    const place = { visit: 1, step: 0, node: -1, kind: 'finished' };
    const state = await reopened({ spec: small, place });
    expect(state.playback).toBe('finished');
    expect(state.notice.text).toMatch(/another path.*search tree may differ/);
  });

  test('that asks only for the result gets it with no message', async () => {
    const place = { visit: 0, step: 0, node: -1, kind: 'finished' };
    const state = await reopened({ spec: small, place });
    expect([state.playback, state.notice]).toEqual(['finished', undefined]);
  });

  test.each([
    ['no-such', /There is no method "no-such"/],
    ['held-karp', /needs symmetric costs/],
  ])(
    'with the method %s keeps its problem, and says why it runs another',
    async (method, message) => {
      const state = await reopened({ spec: { ...small, method } });
      expect(state.spec).toEqual({ problem: small.problem, method: 'fastest' });
      expect(state.playback).toBe('paused');
      expect(state.error.text).toMatch(message);
    },
  );

  test('loses only the settings that do not apply', async () => {
    const state = await reopened({ spec: { ...small, settings: { gone: 1, nodeLimit: 50 } } });
    expect(state.spec.settings).toEqual({ nodeLimit: 50 });
    expect(state.error.text).toMatch(/left out: gone = 1/);
  });
});
