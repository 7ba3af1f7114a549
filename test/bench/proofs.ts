/** `npm run bench:proofs`: the size of each proof, and the time to solve, write and check it. See docs/proofs.md. */
import { Command } from 'commander';
import { check } from '#checker/check';
import { readProof, writeProof } from '#formats/proof';
import { generate } from '#problem/generators';
import { solveWithProof } from '#solver/proof/prove';
import { complete } from '#solver/solve';
import { REFERENCE, TSPLIB_DIR } from '../support/tsplib-files';
import { fromTsplib } from './files';
import { machine, processorTime as now } from './machine';
import { markdownHeading, markdownRow } from './markdown';
import { positive } from './options';

const command = new Command('npm run bench:proofs --')
  .argument('[files...]', 'in TSPLIB_DIR; all, if none is named')
  .option('--method <id>', 'whose runs are proved', 'fastest')
  .option('--cap <seconds>', 'for solving each file', positive, 60)
  .option('--least <cities>', 'leave out smaller files', positive, 1)
  .option('--most <cities>', 'leave out larger files', positive, Infinity)
  .parse();
const { method, cap, least, most } = command.opts();
if (!TSPLIB_DIR) command.error('Set TSPLIB_DIR to a folder of TSPLIB files.');

async function measure(problem) {
  const spec = { problem, method, settings: { timeLimit: cap } };
  const { result, proving } = await solveWithProof(spec, { now });
  if (result.status === 'stopped') return { result };
  const solved = now();
  const text = writeProof(await complete(proving));
  const written = now();
  const proof = readProof(text);
  const verdict = check(problem, proof);
  const [writing, checking] = [(written - solved) / 1000, (now() - written) / 1000];
  return { result, proof, verdict, bytes: text.length, writing, checking };
}

// Everything is timed with its code loaded and compiled.
for (const kind of ['uniform', 'clusters'])
  for (const size of [45, 65]) await measure(generate(kind, size, 0));

console.log(`${machine()}; seconds of processor time.`);
const columns = ['File', 'Verdict', 'Nodes', 'Bounds', 'kB', 'Solve', 'Write', 'Check'];
console.log(markdownHeading(`Proofs of ${method}`, columns, 2));
const files = fromTsplib(command.args.length > 0 ? command.args : (file) => /\.a?tsp$/.test(file));
for (const problem of files.filter(({ size }) => size >= least && size <= most)) {
  const { result, proof, verdict, bytes, writing, checking } = await measure(problem);
  if (!proof) {
    console.log(
      markdownRow([problem.name, `not solved in ${cap} s`, result.nodes, ...Array(5).fill('')]),
    );
    continue;
  }
  const right = verdict.holds && verdict.cost === (REFERENCE[problem.name]?.optimum ?? result.cost);
  if (!right) process.exitCode = 1;
  const holds = REFERENCE[problem.name] ? 'holds' : 'holds, with no reference';
  console.log(
    markdownRow([
      problem.name,
      right
        ? holds
        : `**${verdict.reason ?? `holds for ${verdict.cost}, which is not the reference`}**`,
      result.nodes,
      proof.steps.filter(({ rule }) => rule === 'bound').length,
      (bytes / 1000).toFixed(1),
      ...[result.seconds, writing, checking].map((seconds) => seconds.toFixed(3)),
    ]),
  );
}
