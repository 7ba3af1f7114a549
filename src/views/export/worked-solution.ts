/** A run as a paper: its costs, then each step's sentence and formula, with its pictures where they change. */
import type { Problem } from '#problem/problem';
import type { Drawing } from '../drawing/drawing';
import { trailOf } from '../explanation/trail';
import type { Depiction } from '../presenting/depiction';
import { graphDrawer, matrixForPaper } from './figures';
import {
  figures,
  splitTable,
  text,
  type Block,
  type Paper,
  type Picture,
  type Section,
} from './paper';
import { costSections } from './paper-costs';
import type { Entry } from './worked-solution-entries';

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

  function stepSection(number: number, depiction: Depiction): Section {
    const { sentence, formula, details = [] } = depiction.explanation;
    const withMatrix =
      problem.size <= MOST_CITIES.withMatrix && depiction.presenter.beside === 'matrix';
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
    const blocks: Block[] = [
      text(sentence),
      ...(formula ? [{ type: 'formula', tex: formula } as const] : []),
      ...details.map((detail) => text(detail)),
    ];
    if (fresh.length === 1 && problem.size <= MOST_CITIES.besideWords)
      return { heading, blocks, beside: fresh[0] };
    return { heading, blocks: fresh.length > 0 ? [...blocks, figures(...fresh)] : blocks };
  }

  const steps = entries.flatMap((entry): Section[] =>
    'depiction' in entry
      ? [stepSection(entry.number, entry.depiction)]
      : splitTable(entry.table, MOST_ROWS[onSlides ? 'slide' : 'page']).map((table) => ({
          heading: entry.heading,
          blocks: [
            figures(table),
            ...entry.notes.map((note): Block => ({ type: 'text', text: note, quiet: true })),
          ],
        })),
  );
  const sections: Section[] = [
    { blocks: preface.map((line) => text(line)) },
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
