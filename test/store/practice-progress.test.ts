import { beforeEach, expect, test, vi } from 'vitest';
import { useMessages } from '#store/messages';
import * as progress from '#store/practice-progress';
import VERSION_1 from './practice-progress-1.json';

const { PRACTICE_KEY, readPractice, recordAnswer, recordWork, usePractice } = progress;
const name = { topic: 'little', level: 1, seed: 1 };
const answer = (right, ...slips) => ({ label: 'Penalties', right, slips });
let storage;
const kept = () => readPractice(storage.get(PRACTICE_KEY)).little;

beforeEach(() => {
  storage = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => storage.get(key) ?? null,
    setItem: (key, text) => void storage.set(key, text),
  });
  usePractice.setState({ topics: {} }, true);
});

test('a record of version 1 opens whole, and is added to', () => {
  storage.set(PRACTICE_KEY, JSON.stringify(VERSION_1));
  recordWork(name, { done: true });
  const { done, latest } = kept();
  expect([done, ...latest.slice(0, 2)]).toEqual([5, ...VERSION_1.topics.little.latest]);
  expect(progress.tallyOf(latest)).toEqual({ asked: 3, right: 1 });
  expect(progress.slipsOf(latest)).toEqual([
    ['wrong-penalty/one-line', 2],
    ['not-zero', 1],
  ]);
});

test('only the first answer to a question counts as its first try, and a slip counts once a question', () => {
  for (const own of [answer(false, 'not-zero'), answer(false, 'not-zero'), answer(true)])
    recordAnswer(name, '1.1', own);
  expect(kept().latest[0].turns).toEqual({ 1.1: answer(false, 'not-zero') });
});

test('a problem is done once, and not if the solver made moves', () => {
  for (const done of [true, false, true]) recordWork(name, { done });
  for (const more of [{ helped: true }, { done: true }]) recordWork({ ...name, seed: 2 }, more);
  expect(kept().done).toBe(1);
});

test('old problems drop out of the slips, and stay in the count', () => {
  recordAnswer(name, '1.1', answer(false, 'not-zero'));
  for (let seed = 1; seed <= progress.MOST_KEPT + 1; seed++)
    recordWork({ ...name, seed }, { done: true });
  expect([kept().done, progress.slipsOf(kept().latest)]).toEqual([progress.MOST_KEPT + 1, []]);
});

test.each(['{"version":2,"topics":{}}', '{"vers'])(
  '%s is not written over, and the student is told',
  (text) => {
    useMessages.setState({ notice: undefined });
    storage.set(PRACTICE_KEY, text);
    for (const key of ['1.1', '1.2']) recordAnswer(name, key, answer(true));
    expect(storage.get(PRACTICE_KEY)).toBe(text);
    expect(progress.tallyOf(usePractice.getState().topics.little.latest).right).toBe(2);
    expect(useMessages.getState().notice.text).toContain('only until you leave');
  },
);
