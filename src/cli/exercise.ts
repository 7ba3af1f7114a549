/** `tourbound exercise`: a practice problem with its questions and answers. */
import type { Command } from 'commander';
import { nameFrom, TOPICS, USUAL_LEVEL } from '#exercises/description';
import { columns } from './output';

interface Options {
  readonly seed: string;
  readonly level: string;
  readonly json?: boolean;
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
  const answers = questions.map(({ answer, also }) => (also ? `${answer} (${also})` : answer));
  const numbered = (lines: readonly string[]): string =>
    lines.map((line, index) => `${index + 1}. ${line}`).join('\n');
  console.log(
    [
      title,
      columns(matrix.map((row) => row.map((cell) => String(cell ?? '-').padStart(2)))),
      `Questions\n${numbered(questions.map(({ text }) => text))}`,
      `Answers\n${numbered(answers)}`,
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
