import { describe, expect, test } from 'vitest';
import { TOPIC_IDS } from '#exercises/description';
import { exerciseOf, variantsOf } from '#exercises/make';
import { paperOf, stepsOf } from '#pages/workbench/sharing/export-worked-solution';
import { DEFAULT_EXAMPLE } from '#problem/examples';
import { generate } from '#problem/generators';
import { LITTLE_EXAMPLE, SUBGRADIENT_EXAMPLE } from '#problem/worked-examples';
import { fixedPaint } from '#views/drawing/svg-attributes';
import { costSections } from '#views/export/paper-costs';
import { paperHtml } from '#views/export/paper-html';
import { paperBeamer, paperLatex } from '#views/export/paper-latex';
import { answerKeys, questionSheets } from '#views/export/question-sheets';
import { HOMEWORK } from '../../support/homework';
import { localStore } from '../../support/local-store';

const palette = () => 'rgb(55, 155, 5)';
const html = (paper) => paperHtml(paper, fixedPaint(palette));
const sectionsOf = (paper) => paper.parts[0].sections;
const headings = (paper) => sectionsOf(paper).flatMap(({ heading }) => heading ?? []);
const tablesOf = (sections) =>
  sections
    .flatMap(({ blocks }) => blocks.flatMap(({ figures = [] }) => figures))
    .filter(({ type }) => type === 'table');
const ascent = {
  problem: SUBGRADIENT_EXAMPLE,
  method: 'held-karp',
  settings: { upperBound: 25, upperBounding: 'none' },
};

async function solution(spec, excerpt, listing = { byNode: false }) {
  const run = (await localStore(spec)).getState();
  const steps = await stepsOf(run, listing);
  return { steps, paper: await paperOf(run, steps, excerpt) };
}

describe('a worked solution', () => {
  test('with one step a node, tells Little’s reductions, and draws no second cost matrix', async () => {
    const spec = { problem: LITTLE_EXAMPLE, method: 'little-reduction' };
    const { steps, paper } = await solution(spec, { ascentTables: false }, { byNode: true });
    expect(headings(paper).slice(0, 3)).toEqual([
      'The costs',
      '1. The problem',
      'Node 1 › the working',
    ]);
    expect(steps[1].working.map(({ moment }) => moment.step.kind)).toEqual([
      'lines-reduced',
      'lines-reduced',
      'without-bounded',
      'with-bounded',
    ]);
    expect(paper.parts[0].sections[2].beside.name).toBe('Graph');
  });

  test('opens with the costs, and has a section for each step, with its sentence', async () => {
    const { steps, paper } = await solution(ascent, { ascentTables: false });
    expect(headings(paper)[0]).toBe('The costs');
    expect(headings(paper).filter((heading) => /^\d/.test(heading))).toHaveLength(steps.length);
    for (const { depiction } of steps)
      expect(html(paper)).toContain(depiction.explanation.sentence.split(/[&<>"]/)[0]);
    expect(html(paper)).not.toContain('katex-error');
  });

  test('takes a range of steps, keeps their numbers, and makes a slide of each', async () => {
    const { paper } = await solution(ascent, { from: 3, to: 5, onSlides: true });
    expect(headings(paper).map((heading) => heading.split('.')[0])).toEqual([
      'The costs',
      '3',
      '4',
      '5',
    ]);
    expect(paperBeamer(paper, palette).match(/\\begin\{frame\}/g)).toHaveLength(5);
    expect(html(paper)).not.toContain('Optimal tour');
  });

  test('states U at the start of an excerpt, and only there', async () => {
    const from = async (step) => html((await solution(ascent, { from: step, to: 5 })).paper);
    expect(await from(3)).toContain('At step 3, the upper bound is U = 25.');
    expect(await from(1)).not.toContain('At step');
  });

  test('can count its steps from the one on show', async () => {
    const { steps, paper } = await solution(ascent, {}, { byNode: false, fromHere: true });
    expect(steps[0].depiction.moment.step.bound).toBe(21);
    expect(html(paper)).toContain('earlier steps are left out');
  });

  test('of the first example reaches the result, with every step told or in a table', async () => {
    const { steps, paper } = await solution(
      { problem: DEFAULT_EXAMPLE.problem(), method: 'held-karp' },
      { ascentTables: true },
    );
    const spans = [...new Set(headings(paper))].flatMap((heading) => {
      const [, from, to = from] = /^(\d+)(?:–(\d+))?\./.exec(heading) ?? [];
      return from ? steps.slice(from - 1, to) : [];
    });
    expect(spans.map(({ number }) => number)).toEqual(steps.map(({ number }) => number));
    expect(steps.at(-1).depiction.moment.step.kind).toBe('finished');
    expect(sectionsOf(paper).length).toBeLessThan(steps.length / 3);
    const [, { head, rows }] = tablesOf(sectionsOf(paper));
    const bounds = steps.flatMap(({ depiction: { moment } }) =>
      moment.step.kind === 'tree-found' ? moment.step.value : [],
    );
    rows.forEach((row, index) =>
      expect(Number(row[head.indexOf('L')])).toBeCloseTo(bounds[index], 1),
    );
  });

  test('gives every cost of 50 cities in blocks, and the points of 100', () => {
    const problem = generate('uniform', 50, 1);
    const cells = tablesOf(costSections(problem)).flatMap(({ head, rows }) =>
      rows.flatMap(([from, ...row]) => row.map((cost, place) => [+from, +head[place + 1], cost])),
    );
    const upper = cells.filter(([from, to]) => from < to);
    expect(upper).toHaveLength((50 * 49) / 2);
    expect(
      upper.filter(([from, to, cost]) => +cost !== problem.costs[(from - 1) * 50 + to - 1]),
    ).toEqual([]);
    expect(
      tablesOf(costSections(generate('uniform', 100, 1))).flatMap(({ rows }) => rows),
    ).toHaveLength(100);
  });
});

test.each(TOPIC_IDS)(
  'a question sheet on %s is the same without the key, and the key has every answer',
  async (topic) => {
    const exercise = await exerciseOf({ topic, level: 2, seed: 4711 });
    const variant = { exercise, run: 'https://example.org/a%20b/#run=2.x', practice: 'seed=4711' };
    const questions = exercise.questions.map(({ text, blanks }) => ({ text, blanks }));
    const { problem, settings } = exercise.spec;
    const bare = { topic, given: exercise.given, questions, spec: { problem, settings } };
    const sheet = html(questionSheets('Test', [variant]));
    expect(sheet).toBe(html(questionSheets('Test', [{ exercise: bare }])));
    expect(sheet).not.toContain('problem 4711');
    const key = answerKeys('Test', [variant]);
    for (const { answer, also = '' } of exercise.questions)
      for (const words of [answer, also]) expect(html(key)).toContain(words);
    expect(paperLatex(key, palette)).toContain('\\href{https://example.org/a\\%20b/\\#run=2.x}');
  },
);

test('users’ text stays text in every paper', async () => {
  const names = ['<b>x', 'R&D_50%', '\\input{x}', '[a]', '$#', '東京'];
  const problem = { ...HOMEWORK, name: '</title>\n\\input{x}', names };
  const variants = (await variantsOf({ problem, settings: {} }, 'branching', 2, 2)).map(
    (exercise) => ({ exercise }),
  );
  const { paper } = await solution({ problem, method: 'held-karp' }, { ascentTables: true });
  for (const own of [
    paper,
    questionSheets(problem.name, variants),
    answerKeys(problem.name, variants),
  ]) {
    expect(html(own)).toContain('&#60;b&#62;x');
    expect(html(own)).not.toMatch(/<b>x|<\/title>\n\\/);
    for (const write of [paperLatex, paperBeamer]) {
      const latex = write(own, palette).replace(/^ *%.*$/gm, '');
      expect(latex).not.toMatch(/\\input|R&D|50%/);
      expect(latex).toContain('\\DeclareUnicodeCharacter{6771}');
    }
  }
});
