/** `tourbound exercise`: a practice problem with its questions and answers. */
import type { Command } from 'commander';
import { nameFrom, TOPICS, USUAL_LEVEL } from '#exercises/description';
import type { Cell, Question, Table } from '#exercises/exercise';
import { columns } from './output';

interface Options {
  readonly seed: string;
  readonly level: string;
  readonly json?: boolean;
}

function tableText({ caption, head, rows }: Table): string {
  const cells = rows.flat().filter((cell) => typeof cell !== 'string');
  const notes = [
    caption,
    cells.some(({ boxed }) => boxed) && '[ ] is chosen',
    cells.some(({ shaded }) => shaded) && '* is covered',
  ].filter(Boolean);
  const textOf = (cell: Cell | string): string =>
    typeof cell === 'string'
      ? cell
      : `${cell.boxed ? `[${cell.text}]` : cell.text}${cell.shaded ? '*' : ''}`;
  const table = columns([head, ...rows.map((row) => row.map(textOf))]);
  return (notes.length > 0 ? `${notes.join('; ')}\n${table}` : table).replace(/^/gm, '   ');
}

/** Graphs and trees are left out: the answer and its tables say what they show. */
function answerText({ answer, also, working = [] }: Question): string {
  const tables = working.filter((figure) => figure.type === 'table').map(tableText);
  return [also ? `${answer} (${also})` : answer, ...tables].join('\n\n');
}

async function printExercise(topic: string, options: Options): Promise<void> {
  const name = nameFrom(topic, options.seed, options.level);
  const { exerciseOf } = await import('#exercises/make');
  const { spec, given, optimum, questions: asked } = await exerciseOf(name);
  const { size, costs: all, name: title } = spec.problem;
  const cities = [...Array(size).keys()];
  const costs = cities.map((from) =>
    cities.map((to) => (from === to ? null : all[from * size + to])),
  );
  // A script may print the questions alone, so the first one carries what is given.
  const questions = asked.map(({ text, answer, value = null, also = null }, index) => ({
    text: index === 0 ? `${given} ${text}`.trim() : text,
    answer,
    value,
    also,
  }));
  if (options.json) return console.log(JSON.stringify({ ...name, costs, optimum, questions }));

  const labels = cities.map((city) => city + 1);
  const matrix = [['', ...labels], ...costs.map((row, city) => [labels[city], ...row])];

  const numbered = (lines: readonly string[], between = '\n'): string =>
    lines.map((line, index) => `${index + 1}. ${line}`).join(between);
  console.log(
    [
      title,
      columns(matrix.map((row) => row.map((cell) => String(cell ?? '-').padStart(2)))),
      `Questions\n${numbered(questions.map(({ text }) => text))}`,
      `Answers\n${numbered(asked.map(answerText), '\n\n')}`,
      `Optimal tour: ${optimum}`,
    ].join('\n\n'),
  );
}

export function addExerciseCommand(program: Command): Command {
  const topics = Object.entries(TOPICS).map(([id, { summary }]) => [`  ${id}`, summary]);
  program
    .command('exercise')
    .description('print a practice problem, with its questions and answers')
    .argument('<topic>', 'one of those below')
    .allowExcessArguments(false)
    .requiredOption('--seed <n>', 'names the problem, in every release')
    .option('--level <n>', '1, 2 or 3', String(USUAL_LEVEL))
    .option('--json', 'print one JSON object')
    .addHelpText('after', `\nTopics:\n${columns(topics)}`)
    .action(printExercise);
  return program;
}
