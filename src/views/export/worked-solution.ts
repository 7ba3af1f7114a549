/** A run as a paper: its costs, then each step's sentence and formula, with its pictures where they change. */
import type { Problem } from '#problem/problem';
import type { Drawing } from '../drawing/drawing';
import { trailOf } from '../explanation/trail';
import { amount, nodeName } from '../notation';
import type { Depiction } from '../presenting/depiction';
import { graphDrawer, matrixForPaper } from './figures';
import {
  figures,
  inChunks,
  splitTable,
  text,
  type Block,
  type Paper,
  type Picture,
  type Section,
} from './paper';
import { costSections } from './paper-costs';
import type { Entry, NumberedStep } from './worked-solution-entries';

export interface WorkedSolution {
  readonly problem: Problem;
  /** The method, its changed settings, what-ifs, the result: a paragraph each. */
  readonly preface: readonly string[];
  readonly entries: readonly Entry[];
  /** Said after the last step. */
  readonly ending?: string;
  readonly tree?: Drawing;
  /** A slide holds fewer rows than a page, and needs its picture even if that has not changed. */
  readonly onSlides?: boolean;
}

const MOST_CITIES = { withMatrix: 16, besideWords: 40 };
const MOST_ROWS = { page: 45, slide: 14 };

const MOST_TOLD = { page: 8, slide: 3 };

function told({ sentence, formula }: Depiction['explanation']): Block[] {
  return [text(sentence), ...(formula ? [{ type: 'formula', tex: formula } as const] : [])];
}

function workingSections({ working = [] }: NumberedStep, onSlides?: boolean): Section[] {
  return inChunks(working, MOST_TOLD[onSlides ? 'slide' : 'page']).map((some) => ({
    heading: `${nodeName(some[0].moment.node)} › the working`,
    blocks: some.flatMap(({ explanation }) => told(explanation)),
  }));
}

/** Step lengths and prunings depend on U, and an excerpt may leave out the step that set it. */
function upperBoundAt(first?: Entry): string[] {
  if (!first || !('depiction' in first)) return [];
  const { problem, position, upperBound } = first.depiction.moment;
  return position.visit + position.step > 0 && upperBound < Infinity
    ? [`At step ${first.number}, the upper bound is U = ${amount(problem, upperBound)}.`]
    : [];
}

export async function workedSolution({
  problem,
  preface,
  entries,
  ending,
  tree,
  onSlides,
}: WorkedSolution): Promise<Paper> {
  const drawGraph = await graphDrawer(problem);
  let before = '';

  function stepSection({ number, depiction }: NumberedStep): Section {
    const { moment, presenter, explanation, matrix } = depiction;
    // The paper opens with the costs, so a matrix that only repeats them is left out.
    const isBare = !moment.state && !matrix.cells?.length;
    const withMatrix =
      problem.size <= MOST_CITIES.withMatrix && presenter.beside === 'matrix' && !isBare;
    const width = withMatrix ? 22 : 40;
    const pictures: Picture[] = [
      { type: 'picture', name: 'Graph', width, drawing: drawGraph(depiction.graph) },
    ];
    if (withMatrix)
      pictures.push({
        type: 'picture',
        name: 'Matrix',
        width,
        drawing: matrixForPaper(problem, depiction.matrix),
      });
    const now = JSON.stringify(pictures);
    const fresh = onSlides || now !== before ? pictures : [];
    before = now;
    const heading = `${number}. ${trailOf(depiction)}`;
    const blocks = [...told(explanation), ...(explanation.details ?? []).map((line) => text(line))];
    if (fresh.length === 1 && problem.size <= MOST_CITIES.besideWords)
      return { heading, blocks, beside: fresh[0] };
    return { heading, blocks: fresh.length > 0 ? [...blocks, figures(...fresh)] : blocks };
  }

  const steps = entries.flatMap((entry): Section[] =>
    'depiction' in entry
      ? [...workingSections(entry, onSlides), stepSection(entry)]
      : splitTable(entry.table, MOST_ROWS[onSlides ? 'slide' : 'page']).map((table) => ({
          heading: entry.heading,
          blocks: [
            figures(table),
            ...entry.notes.map((note): Block => ({ type: 'text', text: note, quiet: true })),
          ],
        })),
  );
  const sections: Section[] = [
    { blocks: [...preface, ...upperBoundAt(entries[0])].map((line) => text(line)) },
    ...costSections(problem),
    ...steps,
  ];
  if (ending) sections.push({ heading: 'The rest', blocks: [text(ending)] });
  if (tree) {
    const width = Math.min(48, Math.round(tree.width / 16));
    sections.push({
      heading: 'Search tree',
      blocks: [figures({ type: 'picture', name: 'Search tree', width, drawing: tree })],
    });
  }
  const title = `${problem.name}: a worked solution`;
  return { title, parts: [{ title, sections }] };
}
