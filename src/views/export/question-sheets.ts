/** Question sheets and their keys, a part for each variant. A sheet is never shown an answer. */
import type { Exercise, Figure, Question, Table } from '#exercises/exercise';
import {
  figures,
  splitTable,
  text,
  type Block,
  type Paper,
  type Picture,
  type Section,
} from './paper';
import { costNotes, costTables } from './paper-costs';
import { drawSheetGraph, drawSheetTree } from './sheet-pictures';

const MOST_ROWS = 24;
/** In ems. */
const ROOM = { answer: 3.2, tree: 16 };

export interface Variant {
  readonly exercise: Exercise;
  /** The run that makes the key's moves. */
  readonly run?: string;
  /** The practice page's address for it, if it came from a seed. */
  readonly practice?: string;
}

function titleOf(title: string, index: number, count: number): string {
  return count > 1 ? `${title}, variant ${index + 1}` : title;
}

function figureBlocks(exercise: Exercise, shown: readonly Figure[] = []): Block[] {
  const drawn = shown.flatMap((figure): (Table | Picture)[] => {
    if (figure.type === 'table') return splitTable(figure, MOST_ROWS);
    if (figure.type === 'tree' && figure.nodes.length < 2) return [];
    const isGraph = figure.type === 'graph';
    const drawing = isGraph ? drawSheetGraph(exercise, figure) : drawSheetTree(figure);
    const width = Math.min(48, Math.round(drawing.width / (isGraph ? 18 : 15)));
    return [
      {
        type: 'picture',
        name: isGraph ? 'Graph' : 'Search tree',
        caption: isGraph ? figure.caption : undefined,
        drawing,
        width,
      },
    ];
  });
  return drawn.length > 0 ? [figures(...drawn)] : [];
}

function problemSection({ spec: { problem }, given }: Exercise): Section {
  const opening = `A tour visits each of these ${problem.size} cities once, and returns to its start. The table gives the costs.`;
  return {
    blocks: [
      text(`${opening} ${costNotes(problem)} ${given}`.trim()),
      figures(...costTables(problem)),
    ],
  };
}

export function questionSheets(title: string, variants: readonly Variant[]): Paper {
  const parts = variants.map(({ exercise }, index) => {
    const asked = (
      { text: words, blanks = [] }: Pick<Question, 'text' | 'blanks'>,
      place: number,
    ): Section => ({
      blocks: [
        text(words, `${place + 1}.`),
        ...figureBlocks(exercise, blanks),
        blanks.some(({ type }) => type === 'tree')
          ? { type: 'room', height: ROOM.tree, label: 'Search tree:' }
          : { type: 'room', height: ROOM.answer, label: 'Answer:' },
      ],
    });
    const name: Section = { blocks: [{ type: 'room', height: 1.6, label: 'Name:' }] };
    return {
      title: titleOf(title, index, variants.length),
      sections: [name, problemSection(exercise), ...exercise.questions.map(asked)],
    };
  });
  return { title, parts };
}

export function answerKeys(title: string, variants: readonly Variant[]): Paper {
  const parts = variants.map(({ exercise, run, practice }, index) => {
    const answered = (
      { text: words, answer, also, working }: Question,
      place: number,
    ): Section => ({
      blocks: [
        { type: 'text', lead: `${place + 1}.`, text: words, quiet: true },
        text(answer, 'Answer.'),
        ...figureBlocks(exercise, working),
        ...(also ? [text(also, 'Also valid.')] : []),
      ],
    });
    const about: Block[] = [text(`The cheapest tour costs ${exercise.optimum}.`)];
    if (run)
      about.push({
        type: 'link',
        url: run,
        text: 'Open this run in Tourbound: step forward through the key’s moves, or check a student’s own.',
      });
    if (practice) about.push({ type: 'link', url: practice, text: practice });
    return {
      title: `${titleOf(title, index, variants.length)}: answer key`,
      sections: [{ blocks: about }, problemSection(exercise), ...exercise.questions.map(answered)],
    };
  });
  return { title: `${title}: answer key`, parts };
}
