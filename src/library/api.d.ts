/** The library's whole surface. The build publishes this file as it is, so it imports nothing. */

/** What `readProblem` gives. It is plain data, so it can be posted to a worker. */
export interface Problem {
  readonly name: string;
  /** How many there are. */
  readonly cities: number;
  readonly symmetric: boolean;
  /** If the file gives them. City 1 is `names[0]`. */
  readonly names: readonly string[] | null;
  /** How it was read: "6 cities, symmetric matrix with names". */
  readonly summary: string;
  /** What was guessed, rounded or left out. */
  readonly warnings: readonly string[];
  /** Other values of `as` that the file allows. */
  readonly alternatives: readonly string[];
  /** The costs, in a form that any release may change. */
  readonly internal: unknown;
}

export interface Costs {
  /** A square: `costs[from][to]`. No edge is `null` or `Infinity`. The diagonal is ignored. */
  readonly costs: readonly ArrayLike<number | null>[];
}

export interface Points {
  /** Each is `[x, y]` or `{ x, y }`. The distances are Euclidean, to six digits or more. */
  readonly points: readonly (ArrayLike<number> | { readonly x: number; readonly y: number })[];
}

export type ProblemInput = Problem | PromiseLike<Problem> | Costs | Points;

/** What a file holds, and not its path. */
export type Content = string | ArrayBuffer | ArrayBufferView | Blob;

export interface ReadOptions {
  /** The file's name. It names a problem that has no name of its own; the content decides the format. */
  readonly name?: string;
  /** How to read a file that allows several readings, as `--as` does: `'latitude-longitude'`. */
  readonly as?: string | readonly string[];
}

export interface Controls<Report> {
  /** Aborting it ends the work, and rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called up to ten times a second. If it throws, the work ends with that error. */
  readonly onProgress?: (progress: Report) => void;
}

export interface SolveOptions extends Controls<Progress> {
  /** One of `tourbound methods`. The default is `'fastest'`. */
  readonly method?: string;
  /** Changes to the method, as `tourbound solve --help` lists them. */
  readonly settings?: {
    /** In seconds. The run then ends as `'stopped'`, with its best tour and bound. */
    readonly timeLimit?: number | null;
    readonly nodeLimit?: number | null;
    /** Look only for tours that cost at most this. */
    readonly upperBound?: number | null;
    readonly [id: string]: string | number | boolean | null | undefined;
  };
  /** Also write a proof of the result, for `verify`. */
  readonly proof?: boolean;
}

/** The fields of `tourbound solve --json`. Costs are in the problem's units. */
export interface Solution {
  status: 'optimal' | 'infeasible' | 'stopped';
  cost: number | null;
  /** Cities counted from 1, beginning with 1, the start not repeated. */
  tour: number[] | null;
  lowerBound: number | null;
  /** Not rounded up. */
  rootBound: number | null;
  /** Evaluated, the root included. */
  nodes: number;
  iterations: number;
  cities: number;
  /** Solving alone. */
  seconds: number;
  /** If it was asked for: the text of a proof file. */
  proof?: string;
}

/** The run so far. The last report comes when the search ends, before any proof is written. */
export interface Progress extends Omit<Solution, 'status' | 'proof'> {
  status: 'running' | Solution['status'];
  /** The limit that stopped the run, if one did. */
  stoppedBy: 'time' | 'nodes' | 'memory' | null;
}

export interface BoundOptions extends Controls<{ bound: number | null; iterations: number }> {
  /** One of `tourbound bound --help`, such as `'assignment'` or `'held-karp'`. */
  readonly relaxation: string;
}

/** The fields of `tourbound bound --json`. */
export interface Bound {
  /** Not rounded up. `null` if the relaxation has no solution, so that there is no tour. */
  bound: number | null;
  relaxation: string;
  cities: number;
  /** Says so if an ascent stopped at its cap. */
  note?: string;
}

export type VerifyOptions = Controls<{ step: number; steps: number }>;

/** The fields of `tourbound verify --json`. */
export interface Verdict {
  holds: boolean;
  claim: 'optimal' | 'at-least' | 'no-tour';
  /** Of the proof's tour, if the proof holds and has one. */
  cost: number | null;
  lowerBound: number | null;
  /** The claim is only about tours with these edges, and without those. */
  given: {
    readonly with: readonly (readonly [number, number])[];
    readonly without: readonly (readonly [number, number])[];
  };
  /** What was proved, or where the proof fails. */
  message: string;
}

/** Reads any format that the page and the command read. A string in place of `options` is the file's name. */
export function readProblem(content: Content, options?: ReadOptions | string): Promise<Problem>;

/** Finds a cheapest tour, and proves that none is cheaper. */
export function solve(
  problem: ProblemInput,
  options: SolveOptions & { readonly proof: true },
): Promise<Solution & { proof: string }>;
export function solve(problem: ProblemInput, options?: SolveOptions): Promise<Solution>;

/** One relaxation of the whole problem. A string in place of `options` is the relaxation. */
export function bound(problem: ProblemInput, options: BoundOptions | string): Promise<Bound>;

/** Checks a proof, in exact integers. One that is wrong gives `holds: false`; one that cannot be read is an error. */
export function verify(
  problem: ProblemInput,
  proof: Content,
  options?: VerifyOptions,
): Promise<Verdict>;
