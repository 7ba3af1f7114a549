import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { LITTLE_EXAMPLE } from '#problem/worked-examples';
import { matrixForPaper } from '#views/export/figures';
import { latexTableOf } from '#views/export/latex-table';
import { cellsOf, describeInMatrix } from '#views/matrix/cells';
import { expectPresentable } from '../../support/presenters';
import { scenarioProblem, SCENARIOS } from '../../support/scenarios';

const method = 'little-reduction';
const example = await expectPresentable({ problem: LITTLE_EXAMPLE, method });
const all = (kind) => example.filter(({ moment }) => moment.step.kind === kind);

test('every kind of step can be worded and drawn', async () => {
  const specs = [
    ...Object.keys(SCENARIOS).map((scenario, seed) => ({
      problem: scenarioProblem(scenario, 5, seed % 2 === 0, seed),
    })),
    {
      problem: LITTLE_EXAMPLE,
      settings: { reduction: true, upperBound: 63, bounding: 'on-creation' },
    },
    { problem: LITTLE_EXAMPLE, choices: { forbidden: [1, 2, 3, 4, 5].map((to) => [0, to]) } },
    {
      problem: LITTLE_EXAMPLE,
      choices: { forced: [0, 1, 2, 3, 4, 5].map((from) => [from, (from + 1) % 6]) },
    },
    { problem: generate('uniform', 6, 1), choices: { forced: [[0, 1]] } },
  ];
  const kinds = new Set();
  for (const spec of specs)
    for (const { own } of await expectPresentable({ ...spec, method }, 'edge', 150))
      if (own?.step) kinds.add(own.step.kind);
  expect(kinds.size).toBe(12);
});

describe('on Little’s example', () => {
  test('the formulas add up to the published bounds', () => {
    const formulas = (kind) => all(kind).map(({ explanation }) => explanation.formula);
    expect(formulas('lines-reduced').slice(0, 2)).toEqual([
      'L = 16 + 1 + 0 + 16 + 5 + 5 = 43',
      'L = 43 + 5 = 48',
    ]);
    expect(formulas('without-bounded')[0]).toBe('L_{\\text{without}} = 48 + 10 = 58');
    expect(formulas('with-bounded')[0]).toBe('L_{\\text{with}} = 48 + 1 = 49');
  });

  test('every zero of the root carries its penalty', () => {
    const [{ matrix }] = all('arc-chosen');
    const notes = matrix.notes.map(
      ({ edge, text }) => `${Math.floor(edge / 6) + 1}${(edge % 6) + 1}:${text}`,
    );
    expect(notes.join(' ')).toBe('14:10 24:1 36:5 41:1 42:0 56:2 62:0 63:9 65:2');
    expect(describeInMatrix(LITTLE_EXAMPLE, matrix, { edge: 3 }).lines).toContain('Penalty: 10');
  });

  test('the arc struck out is shown with its path, and is ∞ from then on', () => {
    const second = all('closing-arc-struck')[1];
    expect(second.explanation.sentence).toMatch(
      /path 2→1→4\. Going back by 4→2 would close a subtour of 3 cities/,
    );
    expect(second.matrix.cells).toEqual([{ edge: 19, role: 'removed' }]);
    expect(second.matrix.without).toEqual({ rows: [0, 1], columns: [0, 3] });
    const next = example[example.indexOf(second) + 1];
    expect([second.matrix.value(3, 1), next.matrix.value(3, 1)]).toEqual([0, Infinity]);
  });

  test('a reduction marks the entries that fell, and no ∞', () => {
    const { matrix } = all('lines-reduced')[4];
    const { looksOf } = cellsOf(LITTLE_EXAMPLE, matrix);
    expect([looksOf(3, 1), looksOf(3, 2), looksOf(2, 1)]).toEqual([['forbidden'], ['fell'], []]);
  });

  test('a child says where its bound came from, and whether it is the least open', () => {
    expect(
      all('node-entered')
        .slice(4, 6)
        .map(({ explanation }) => explanation.sentence),
    ).toEqual([
      expect.stringMatching(
        /^Node 8 forces 3→5.* of 56 .* at the branching, and is 63, so it starts there. A smaller bound, 58, .* dives/,
      ),
      expect.stringMatching(
        /^Node 3 forbids 1→4.* of 48 .* penalty of 10 .* 58. No open node has a smaller/,
      ),
    ]);
  });

  test('the tie is named', () => {
    expect(all('arc-chosen')[3].explanation.sentence).toMatch(
      /3→5 has the largest penalty, 8.*ties with 6→2/,
    );
  });

  test('the exports hold the shrunken matrix and its penalties', () => {
    const { matrix } = all('penalties-found')[3];
    const latex = latexTableOf(LITTLE_EXAMPLE, matrix, 'Little');
    const table = latex
      .slice(latex.indexOf('\\begin{'), latex.indexOf('\\par\\nobreak'))
      .replace(/\\tb(zero|forbidden)|\\tbnote|[$\\]/g, '');
    expect(table.split('\n').map((row) => row.trim())).toEqual([
      'begin{tabular}{r|ccc}',
      '& 2 & 3 & 5',
      'hline',
      '3 & 8 & cdot & {{0}}{8}',
      '4 & {infty} & 7 & {{0}}{7}',
      '6 & {{0}}{8} & {{0}}{7} & {infty}',
      'end{tabular}',
    ]);
    const { layers } = matrixForPaper(LITTLE_EXAMPLE, matrix);
    const texts = (name) =>
      layers
        .find((layer) => layer.name === name)
        .texts.map(({ text }) => text)
        .join('');
    expect([texts('heading'), texts('note')]).toEqual(['346235', '8787']);
  });

  test('each version of the method says how it differs from the other', async () => {
    expect(all('lines-reduced')[1].explanation.sentence).toMatch(/48\. .*the assignment bound/);
    const survey = await expectPresentable(
      { problem: LITTLE_EXAMPLE, method: 'little' },
      'edge',
      6,
    );
    expect(survey.map(({ explanation }) => explanation.sentence).join()).toMatch(
      /textbooks would branch now, at 48/,
    );
  });
});
