/** One round of filtering that fixes some edges, and must keep others. */
import { FREE } from '#problem/edges';
import { written } from '#solver/by-hand/amounts';
import { edgesThatAre, exchangeOf } from '#solver/relaxations/one-tree/judge/sheet';
import type { Question } from '../exercise';
import type { Topic } from '../topic';
import { blankTable, Words } from '../words';
import {
  findBound,
  givenOf,
  isTied,
  someMultipliers,
  treeDesk,
  treeQuestion,
} from './one-tree-work';

export const filtering: Topic = (posed) => {
  const { problem, level, upperBound, own } = posed;
  const forces = level > 1;
  const settings = { filtering: 'one-round', ...(level === 3 && someMultipliers(posed)) };
  const desk = treeDesk(posed, settings, upperBound);
  const sheet = findBound(desk);
  const { isSettled } = desk;
  if (isSettled && !own) return undefined;
  const all = edgesThatAre(problem.size, sheet.edgeStates, FREE).map((edge) => {
    const exchange = exchangeOf(problem, sheet, edge);
    return { ...exchange, fixed: desk.given.prunes(sheet.value + exchange.rise) };
  });
  const [outside, inside] = [false, true].map((side) =>
    all.filter(({ inTree }) => inTree === side),
  );
  const fixedAmong = (some: typeof all): number[] =>
    some.flatMap(({ edge, fixed }) => (fixed ? edge : []));
  const [removed, forced] = [fixedAmong(outside), forces ? fixedAmong(inside) : []];
  const suits =
    removed.length >= 2 &&
    removed.length <= Math.min(5, outside.length - 2) &&
    (!forces || (forced.length >= 1 && forced.length <= 3)) &&
    !isTied(posed, sheet);
  if (!suits && !own) return undefined;
  const edges = [...removed, ...forced];
  for (const { edge, rise, inTree } of isSettled
    ? []
    : all.filter(({ edge }) => edges.includes(edge))) {
    desk.make('exchange', { edges: [edge], values: written(problem, [rise]) });
    desk.make('verdict', { option: inTree ? 'force' : 'remove' });
  }
  return {
    desk,
    suits,
    write() {
      const words = new Words(problem, false);
      const tables = (
        some: typeof all,
        partner: string,
        name: string,
        verdict: string,
      ): Partial<Question> => {
        const blank = blankTable(
          [
            ['Edge', 4],
            [partner, 8],
            [name, 8],
            ['New bound', 6],
            ['Verdict', 5],
          ],
          some.map(() => ''),
        );
        const rows = some.map((exchange) => [
          words.edge(exchange.edge),
          exchange.partner === undefined ? 'none' : words.edge(exchange.partner),
          words.amount(exchange.rise),
          words.amount(sheet.value + exchange.rise),
          exchange.fixed ? verdict : 'keep',
        ]);
        return { blanks: [blank], working: [{ ...blank, rows }] };
      };
      const questions: Question[] = [
        treeQuestion(posed, words, sheet),
        {
          text: 'Give the marginal cost of each edge outside the 1-tree: the least that L rises if the edge is brought in. Which edges can be removed, since no tour cheaper than U uses them?',
          answer: `Remove: ${words.edges(removed)}.`,
          value: removed.length,
          also: 'Where two edges tie to leave, either will do.',
          ...tables(outside, 'Edge that leaves', 'Marginal cost', 'remove'),
        },
        {
          text: 'Give the replacement cost of each edge of the 1-tree: the least that L rises without it. Use all the edges as they were given. Which edges can be forced, since every tour cheaper than U uses them?',
          answer: `Force: ${words.edges(forced)}.`,
          value: forced.length,
          also: 'Whoever leaves out the edges already removed may find higher replacement costs, which are valid too.',
          ...tables(inside, 'Edge that enters', 'Replacement cost', 'force'),
        },
      ];
      return {
        given: givenOf(words, sheet, upperBound),
        task: `Find L. Then remove every edge that its marginal cost rules out${forces ? ', and force every edge that its replacement cost calls for' : ''}.`,
        goal: { until: 'fixed', edges },
        questions: questions.slice(0, forces ? 3 : 2),
      };
    },
  };
};
