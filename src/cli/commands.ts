/** `solve`, `bound` and `methods`. The solver counts in scaled units and from city 0; the output does neither. */
import { counted } from '#formats/phrases';
import type { ReadAs } from '#formats/reading';
import { cityLabel, type Problem } from '#problem/problem';
import { fromFirstCity } from '#problem/tour';
import { namedBound } from '#solver/bound';
import { METHODS } from '#solver/methods/methods';
import type { Summary } from '#solver/search/search-steps';
import type { Settings } from '#solver/methods/setting-definitions';
import { checkChanges, methodById, symmetricOnly } from '#solver/methods/settings';
import { complete, solve, type Solved, type SolveOptions } from '#solver/solve';
import { settingsFrom } from './arguments';
import { columns, printable, showProgress } from './output';
import { readFile } from './read-file';

interface FileOptions {
  readonly as?: readonly ReadAs[];
  readonly json?: boolean;
}

interface SolveFlags extends FileOptions {
  readonly method: string;
  readonly set?: readonly string[];
  readonly upperBound?: number;
  readonly timeLimit?: number;
  readonly proof?: string;
}

const LIMITS = { time: 'time limit', nodes: 'node limit', memory: 'memory limit' };

function unscaled({ scale }: Problem, value: number | null): number | null {
  return value !== null && Number.isFinite(value) ? value / scale : null;
}

/** For people: without the last digits, which are the noise of the arithmetic. */
function shown(problem: Problem, value: number | null): string {
  const plain = unscaled(problem, value);
  return plain === null ? 'none' : String(Number(plain.toPrecision(13)));
}

function headline(
  problem: Problem,
  { status, stoppedBy, cost }: Summary,
  { upperBound, upperBoundIs }: Settings,
): string {
  if (status === 'optimal') return `Optimal tour: ${shown(problem, cost)}`;
  if (stoppedBy) return `Stopped at the ${LIMITS[stoppedBy]}. Best tour: ${shown(problem, cost)}`;
  if (typeof upperBound !== 'number') return 'No tour exists';
  return upperBoundIs === 'known'
    ? `No tour is cheaper than ${upperBound}, so the known tour is optimal`
    : `No tour costs at most ${upperBound}`;
}

function details(problem: Problem, result: Solved): string[][] {
  const { tour, cost, lowerBound, rootBound } = result;
  const labels = fromFirstCity(tour ?? []).map((city) => printable(cityLabel(problem, city)));
  const gap =
    cost && lowerBound !== null && cost > lowerBound
      ? ` (gap ${((100 * (cost - lowerBound)) / Math.abs(cost)).toPrecision(3)}%)`
      : '';
  return [
    ...(tour ? [['Tour', labels.join(problem.names ? ' → ' : ' ')]] : []),
    ['Lower bound', shown(problem, lowerBound) + gap],
    ['Root bound', shown(problem, rootBound)],
    ['Nodes', String(result.nodes)],
    ['Iterations', String(result.iterations)],
    ['Seconds', result.seconds.toFixed(3)],
  ];
}

export async function solveCommand(file: string, options: SolveFlags): Promise<void> {
  const { method, upperBound, timeLimit } = options;
  const settings = {
    ...settingsFrom(options.set ?? []),
    ...(upperBound !== undefined && { upperBound }),
    ...(timeLimit !== undefined && { timeLimit }),
  };
  checkChanges(methodById(method), settings);
  const { problem, summary } = await readFile(file, options.as);
  const report = ({ nodes, lowerBound, cost }: Summary): void =>
    showProgress(
      `${counted(nodes, 'node')}, lower bound ${shown(problem, lowerBound)}, best tour ${shown(problem, cost)}`,
    );
  const spec = { problem, method, settings };
  const driver: SolveOptions = {
    now: () => performance.now(),
    onProgress: process.stderr.isTTY ? (search) => report(search.summary()) : undefined,
  };
  const solving =
    options.proof === undefined
      ? solve(spec, driver).then((result) => ({ result, save: undefined }))
      : (await import('./proofs')).solveForProof(spec, driver, {
          problem: file,
          proof: options.proof,
        });
  const { result, save } = await solving.finally(() => showProgress(''));

  const rows = [['Read as', summary], ['Method', method], ...details(problem, result)];
  console.log(
    options.json
      ? JSON.stringify(fieldsOf(problem, result))
      : `${headline(problem, result, settings)}\n${columns(rows)}`,
  );
  await save?.();
}

function fieldsOf(problem: Problem, result: Solved): object {
  return {
    status: result.status,
    cost: unscaled(problem, result.cost),
    tour: result.tour && fromFirstCity(result.tour).map((city) => city + 1),
    lowerBound: unscaled(problem, result.lowerBound),
    rootBound: unscaled(problem, result.rootBound),
    nodes: result.nodes,
    iterations: result.iterations,
    cities: problem.size,
    seconds: Number(result.seconds.toFixed(6)),
  };
}

export async function boundCommand(
  file: string,
  { relaxation, as, json }: FileOptions & { readonly relaxation: string },
): Promise<void> {
  const { problem, summary } = await readFile(file, as);
  let note: string | undefined;
  const bound = await complete(namedBound(problem, relaxation, (caveat) => (note = caveat)));
  if (note) console.error(`note: ${note}`);
  if (json) {
    console.log(
      JSON.stringify({ bound: unscaled(problem, bound), relaxation, cities: problem.size, note }),
    );
    return;
  }
  const line =
    bound < Infinity
      ? `Lower bound: ${shown(problem, bound)}`
      : 'The relaxation has no solution, so no tour exists';
  console.log(
    `${line}\n${columns([
      ['Read as', summary],
      ['Relaxation', relaxation],
    ])}`,
  );
}

export function methodsCommand({ json }: { readonly json?: boolean }): void {
  const methods = METHODS.map(({ id, name, settings }) => ({
    id,
    name,
    symmetricOnly: symmetricOnly(settings),
  }));
  const rows = methods.map((method, index) => [
    method.id,
    method.symmetricOnly ? 'symmetric' : 'any costs',
    METHODS[index].summary,
  ]);
  console.log(json ? JSON.stringify(methods) : columns(rows));
}
