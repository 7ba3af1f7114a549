/** `solve`, `bound` and `methods`. The library does the work, and this words its results. */
import { counted } from '#formats/phrases';
import type { ReadAs } from '#formats/reading';
import type { Problem, Progress } from '#library/api';
import { bound, solve } from '#library/index';
import { METHODS } from '#solver/methods/methods';
import type { Settings } from '#solver/methods/setting-definitions';
import { checkChanges, methodById, symmetricOnly } from '#solver/methods/settings';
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

/** For people: without the last digits, which are the noise of the arithmetic. */
function shown(value: number | null): string {
  return value === null ? 'none' : String(Number(value.toPrecision(13)));
}

function headline(
  { status, stoppedBy, cost }: Progress,
  { upperBound, upperBoundIs }: Settings,
): string {
  if (status === 'optimal') return `Optimal tour: ${shown(cost)}`;
  if (stoppedBy) return `Stopped at the ${LIMITS[stoppedBy]}. Best tour: ${shown(cost)}`;
  if (typeof upperBound !== 'number') return 'No tour exists';
  return upperBoundIs === 'known'
    ? `No tour is cheaper than ${upperBound}, so the known tour is optimal`
    : `No tour costs at most ${upperBound}`;
}

function details({ names }: Problem, result: Progress): string[][] {
  const { tour, cost, lowerBound, rootBound } = result;
  const labels = (tour ?? []).map((city) => printable(names?.[city - 1] ?? String(city)));
  const gap =
    cost && lowerBound !== null && cost > lowerBound
      ? ` (gap ${((100 * (cost - lowerBound)) / Math.abs(cost)).toPrecision(3)}%)`
      : '';
  return [
    ...(tour ? [['Tour', labels.join(names ? ' → ' : ' ')]] : []),
    ['Lower bound', shown(lowerBound) + gap],
    ['Root bound', shown(rootBound)],
    ['Nodes', String(result.nodes)],
    ['Iterations', String(result.iterations)],
    ['Seconds', result.seconds.toFixed(3)],
  ];
}

export async function solveCommand(file: string, options: SolveFlags): Promise<void> {
  const { method, upperBound, timeLimit, proof: path } = options;
  const settings = {
    ...settingsFrom(options.set ?? []),
    ...(upperBound !== undefined && { upperBound }),
    ...(timeLimit !== undefined && { timeLimit }),
  };
  checkChanges(methodById(method), settings);
  const problem = await readFile(file, options.as);
  if (path !== undefined) await (await import('./proofs')).checkDestination(path, file);

  // The last report has the result, which need not wait for its proof.
  function onProgress(progress: Progress): void {
    const { status, nodes, lowerBound, cost } = progress;
    if (status === 'running')
      return showProgress(
        `${counted(nodes, 'node')}, lower bound ${shown(lowerBound)}, best tour ${shown(cost)}`,
      );
    showProgress('');
    const rows = [['Read as', problem.summary], ['Method', method], ...details(problem, progress)];
    console.log(
      options.json
        ? JSON.stringify({ ...progress, stoppedBy: undefined })
        : `${headline(progress, settings)}\n${columns(rows)}`,
    );
    if (path !== undefined) showProgress('Writing the proof');
  }
  const solving = solve(problem, { method, settings, proof: path !== undefined, onProgress });
  const { proof } = await solving.finally(() => showProgress(''));
  if (path !== undefined && proof) await (await import('./proofs')).saveProof(path, proof);
}

export async function boundCommand(
  file: string,
  { relaxation, as, json }: FileOptions & { readonly relaxation: string },
): Promise<void> {
  const problem = await readFile(file, as);
  const result = await bound(problem, { relaxation });
  if (result.note) console.error(`note: ${result.note}`);
  if (json) return console.log(JSON.stringify(result));
  const line =
    result.bound !== null
      ? `Lower bound: ${shown(result.bound)}`
      : 'The relaxation has no solution, so no tour exists';
  console.log(
    `${line}\n${columns([
      ['Read as', problem.summary],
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
