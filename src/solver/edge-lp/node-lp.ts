/**
 * One node's LP: the degree equations and the cuts so far, over a few of the edges. The others are
 * priced after every solve. Each node builds a model of its own from its parent's `Formulation`,
 * so that its result cannot depend on what was solved before.
 */
import type { Basis, Highs } from 'highs';
import { FORBIDDEN, FORCED, type EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import {
  AT_LOWER,
  BASIC,
  LinearProgramme,
  SparseLines,
  type LpSolution,
} from '../highs/linear-programme';
import type { Work } from '../search/step';
import type { Cut } from './cut';
import { CutRows } from './cut-rows';
import { enteringEdges } from './entering';
import { farColumns, Housekeeping, OLD_AGE, slackCuts } from './housekeeping';
import type { Network } from './network';
import { price, type Duals, type Prices, type Subproblem } from './pricing';
import { NEARLY_WHOLE } from './support';

export interface Formulation {
  readonly columns: readonly EdgeId[];
  readonly cuts: readonly Cut[];
  /** For how many solves in a row each cut has been slack. */
  readonly ages: readonly number[];
  readonly basis?: { readonly columns: Uint8Array; readonly rows: Uint8Array };
}

/** The edges with x > 0, links included, and their values. */
export interface Point {
  readonly edges: readonly EdgeId[];
  readonly values: readonly number[];
}

export const NO_POINT: Point = { edges: [], values: [] };

export interface Optimum {
  readonly status: 'optimal';
  readonly point: Point;
  readonly objective: number;
  /** Valid for every allowed edge. It meets `objective` once no edge is `entering`. */
  readonly bound: number;
  readonly duals: Duals;
  /** Edges outside the LP that would lower its value, the best first, with its reduced cost. */
  readonly entering: readonly EdgeId[];
  readonly leastReduced: number;
}

export type Solve =
  | Optimum
  /** The LP's edges admit no solution, but these might. */
  | { readonly status: 'too-few-edges'; readonly entering: readonly EdgeId[] }
  /** `infeasible` is proved. `failed` is HiGHS giving no answer that can be checked. */
  | { readonly status: 'infeasible'; readonly ray: Duals }
  | { readonly status: 'failed' };

export interface Probe {
  readonly objective: number;
  /** What the probe proves, which takes a pass over the edges to find. */
  readonly bound: () => number;
}

export class NodeLp {
  private readonly programme: LinearProgramme;
  private rows: CutRows;
  columns: readonly EdgeId[] = [];
  /** Of the columns, at the last solve. */
  private reducedCosts: Float64Array = new Float64Array(0);
  private ages: number[] = [];
  private solved = false;
  private objective = -Infinity;
  private readonly housekeeping = new Housekeeping();
  private start?: Basis;
  cuts: readonly Cut[] = [];

  constructor(
    highs: Highs,
    public subproblem: Subproblem,
  ) {
    this.rows = new CutRows(subproblem.network, []);
    const { least, most } = subproblem.network.range;
    this.programme = new LinearProgramme(highs, most - least);
  }

  dispose(): void {
    this.programme.dispose();
  }

  useSteepestEdge(): void {
    this.programme.useSteepestEdge();
  }

  /** Forbidden edges leave, unless the basis needs them; forced edges and `extra` ones join. */
  load({ columns, cuts, ages, basis }: Formulation, extra: readonly EdgeId[] = []): void {
    const { network, states } = this.subproblem;
    const statuses = new Map<EdgeId, number>();
    columns.forEach((edge, column) => {
      const status = basis?.columns[column] ?? AT_LOWER;
      if (status === BASIC || network.state(states, edge) !== FORBIDDEN) statuses.set(edge, status);
    });
    const forced = network.forced(states);
    for (const edge of [...forced, ...extra]) if (!statuses.has(edge)) statuses.set(edge, AT_LOWER);
    this.columns = [...statuses.keys()];
    this.cuts = cuts;
    this.ages = [...ages];

    const bounds = new SparseLines();
    for (const edge of this.columns) {
      const state = network.state(states, edge);
      bounds.close(state === FORCED ? 1 : 0, state === FORBIDDEN ? 0 : 1);
    }
    this.rows = new CutRows(network, this.columns);
    this.programme.clear();
    this.programme.addColumns(this.costsOf(this.columns), bounds);
    this.programme.addRows(this.rows.append(cuts, this.rows.degreeRows()));
    this.solved = false;
    this.start = basis && {
      colStatus: new Int32Array([...statuses.values()]),
      rowStatus: new Int32Array(basis.rows),
    };
    if (this.start) this.programme.startFrom(this.start);
  }

  /** The LP as it stands, less the cuts that have been slack for `oldAge` solves. */
  formulation(oldAge = Infinity): Formulation {
    const { columns, cuts, ages } = this;
    if (!this.solved) return { columns, cuts, ages: [...ages] };
    const { colStatus, rowStatus } = this.programme.basis;
    const { vertices } = this.subproblem.network;
    const stays = (cut: number): boolean =>
      ages[cut] < oldAge || rowStatus[vertices + cut] !== BASIC;
    const rows = rowStatus.filter((_, row) => row < vertices || stays(row - vertices));
    return {
      columns,
      cuts: cuts.filter((_, cut) => stays(cut)),
      ages: ages.filter((_, cut) => stays(cut)),
      basis: { columns: new Uint8Array(colStatus), rows: new Uint8Array(rows) },
    };
  }

  /** Just after a solve: drops the cuts that have long been slack, if there are many, and returns them. */
  tidy(): Cut[] {
    const { cuts } = this;
    if (!this.housekeeping.rebuildsAt(this.objective, this.ages)) return [];
    this.load(this.formulation(OLD_AGE));
    const kept = new Set(this.cuts);
    return cuts.filter((cut) => !kept.has(cut));
  }

  /**
   * Just after a solve: adds `edges` to the model as it stands. Slack cuts, which it returns, make
   * room. So do the edges furthest from entering, but for those of `tour`, which keep the LP feasible.
   */
  revise(edges: readonly EdgeId[], tour: Tour = []): Cut[] {
    const { programme, rows, subproblem, columns, reducedCosts } = this;
    const { vertices } = subproblem.network;
    const tidies = this.housekeeping.revisesAt(this.objective);
    const slack = tidies ? slackCuts(this.ages) : [];
    const far = tidies ? farColumns(subproblem, columns, reducedCosts, programme.unit, tour) : [];
    const left = slack.map((cut) => this.cuts[cut]);
    programme.remove(
      slack.map((cut) => vertices + cut),
      far,
    );
    this.cuts = without(this.cuts, slack);
    this.ages = without(this.ages, slack);
    rows.rows = without(rows.rows, slack);
    if (edges.length > 0) programme.addColumns(this.costsOf(edges), rows.columnsOf(edges));
    this.columns = without(this.columns, far).concat(edges);
    if (far.length + edges.length > 0) rows.setColumns(this.columns);
    return left;
  }

  /** Goes on with fewer edges. */
  narrow(subproblem: Subproblem, entering: readonly EdgeId[]): void {
    this.subproblem = subproblem;
    this.addEdges(entering);
  }

  addCuts(cuts: readonly Cut[]): void {
    this.programme.addRows(this.rows.append(cuts));
    this.cuts = [...this.cuts, ...cuts];
    this.ages.push(...cuts.map(() => 0));
  }

  /** Goes on under the costs of `network`, which has the same cities and edges. */
  reprice(network: Network): void {
    const formulation = this.formulation(OLD_AGE);
    this.subproblem = { ...this.subproblem, network };
    this.housekeeping.forget();
    this.load(formulation);
  }

  addEdges(edges: readonly EdgeId[]): void {
    this.load(this.formulation(), edges);
  }

  *solve(): Work<Solve> {
    const status = yield* this.programme.solve();
    this.solved = status !== 'failed';
    if (status === 'optimal') return this.optimum();
    const proof = status === 'infeasible' ? this.refutation() : undefined;
    if (proof && proof.bound > 0) return { status: 'infeasible', ray: proof.ray };
    if (status === 'failed') return { status };
    const { allowed } = this.subproblem;
    const { entering } = enteringEdges(
      this.subproblem,
      this.columns,
      proof?.reduced ?? new Float64Array(allowed.length).fill(-1),
      0,
    );
    return entering.length > 0 ? { status: 'too-few-edges', entering } : { status: 'failed' };
  }

  /** Fixes a free column at 0 or 1, makes a few pivots from the loaded basis, and frees it again. */
  probe(edge: EdgeId, value: 0 | 1, pivots: number): Probe {
    const { programme, subproblem, cuts } = this;
    const column = this.columns.indexOf(edge);
    const restricted = (): Subproblem => {
      const states = subproblem.states.slice();
      states[edge] = value ? FORCED : FORBIDDEN;
      const allowed = subproblem.allowed.filter((other) => value || other !== edge);
      return { ...subproblem, states, allowed };
    };
    programme.setBounds(column, value, value);
    if (this.start) programme.startFrom(this.start);
    const status = programme.pivot(pivots);
    let probe: Probe = {
      objective: status === 'failed' ? -Infinity : Infinity,
      bound: () => -Infinity,
    };
    if (status === 'optimal' || status === 'unfinished') {
      const { objective, duals } = this.solution();
      probe = { objective, bound: () => price(restricted(), cuts, duals).bound };
    }
    programme.setBounds(column, 0, 1);
    return probe;
  }

  private costsOf(edges: readonly EdgeId[]): number[] {
    const { network } = this.subproblem;
    return edges.map((edge) =>
      network.isLink(edge) ? 0 : network.cost(edge) - network.range.least,
    );
  }

  /** HiGHS is given each cost less the least one, so that what all edges share drowns no difference. */
  private solution(): LpSolution {
    const { size, vertices, range } = this.subproblem.network;
    const solution = this.programme.solution();
    const duals = this.rows.standardised(solution.duals);
    for (let vertex = 0; vertex < vertices; vertex++) duals[vertex] += range.least / 2;
    return { ...solution, duals, objective: solution.objective + size * range.least };
  }

  private refutation(): (Prices & { ray: Duals }) | undefined {
    const found = this.programme.ray();
    const ray = found && this.rows.standardised(found);
    return ray && { ray, ...price(this.subproblem, this.cuts, ray, { costless: true }) };
  }

  private optimum(): Optimum {
    const { objective, values, activities, duals, reducedCosts } = this.solution();
    this.reducedCosts = reducedCosts;
    const { vertices } = this.subproblem.network;
    this.objective = objective;
    this.ages = this.ages.map((age, cut) =>
      activities[vertices + cut] > this.rows.rows[cut].side + NEARLY_WHOLE ? age + 1 : 0,
    );
    const point = { edges: [] as EdgeId[], values: [] as number[] };
    this.columns.forEach((edge, column) => {
      if (values[column] <= NEARLY_WHOLE) return;
      point.edges.push(edge);
      point.values.push(values[column] >= 1 - NEARLY_WHOLE ? 1 : values[column]);
    });
    const { bound, reduced } = price(this.subproblem, this.cuts, duals);
    const priced = enteringEdges(
      this.subproblem,
      this.columns,
      reduced,
      -1e-7 * this.programme.unit,
    );
    return { status: 'optimal', point, objective, bound, duals, ...priced };
  }
}

/** `places` are in rising order. */
function without<Item>(items: readonly Item[], places: readonly number[]): Item[] {
  let next = 0;
  return items.filter((_, place) => {
    if (place !== places[next]) return true;
    next++;
    return false;
  });
}
