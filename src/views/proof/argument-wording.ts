/** The argument in words, for the page and for paper alike. */
import { arcId } from '#problem/edges';
import type { CityPair, Problem } from '#problem/problem';
import type { Choices } from '#solver/search/choices';
import type { Summary } from '#solver/search/search-steps';
import type { Argument } from '#worker/proof/protocol';
import { amount, counted, listOf, nodeName, tourName } from '../notation';
import { boundInWords, closureOf, conditionOf, wantedTour } from './phrases';

export interface Line {
  /** The words that open its step. */
  readonly lead: string;
  readonly text: string;
  /** The node whose end it opens; else the finding of the tour, or nothing. */
  readonly opens?: number | 'tour';
  /** How deep a case lies among the cases. The main lines have none. */
  readonly depth?: number;
}

export interface Told {
  readonly problem: Problem;
  readonly choices?: Choices;
  readonly directed: boolean;
  readonly summary: Summary;
  readonly argument: Argument;
}

const MOST_EDGES_ON_PAPER = 40;

export function argumentTitle({ status }: Summary): string {
  if (status === 'optimal') return 'Why this tour is optimal';
  return status === 'stopped' ? 'What is proved so far' : 'Why no tour was found';
}

/** Paper has no step to open, so it names the tour's cities, and more edges of a case. */
export function argumentLines(told: Told, onPaper = false): Line[] {
  const { root } = told.argument;
  return [
    ...whatIfLines(told),
    tourLine(told, onPaper),
    ...(root ? [rootLine(told, root)] : []),
    ...(root?.closure === 'split'
      ? caseLines(told, onPaper ? MOST_EDGES_ON_PAPER : undefined)
      : []),
    conclusion(told),
  ];
}

function whatIfLines({ problem, choices = {} }: Told): Line[] {
  const ids = (pairs: readonly CityPair[] = []): number[] =>
    pairs.map((pair) => arcId(problem.size, ...pair));
  const whatIfs = { forced: ids(choices.forced), forbidden: ids(choices.forbidden) };
  const condition = conditionOf(problem, [whatIfs], !problem.symmetric, Infinity);
  return condition
    ? [{ lead: 'What if.', text: `All of this is about the tours ${condition}.` }]
    : [];
}

function tourLine({ problem, summary, argument }: Told, onPaper: boolean): Line {
  const wanted = wantedTour(problem, argument.cutoff);
  if (!summary.tour) return { lead: 'The question.', text: `Is there any ${wanted}?` };
  const cost = amount(problem, summary.cost ?? NaN);
  return {
    lead: 'The tour.',
    text: `${onPaper ? tourName(problem, summary.tour) : 'It'} costs ${cost}. Could any tour be cheaper?`,
    opens: 'tour',
  };
}

function rootLine(
  { problem, directed, argument }: Told,
  root: NonNullable<Argument['root']>,
): Line {
  const { cutoff } = argument;
  const { edges, forced, forbidden, closure } = root;
  const wanted = wantedTour(problem, cutoff);
  const fixed = [
    ...(forced > 0 ? [`${forced.toLocaleString('en-US')} that a ${wanted} must use`] : []),
    ...(forbidden > 0
      ? [
          `${forbidden.toLocaleString('en-US')} that ${forced > 0 ? 'it' : `a ${wanted}`} must avoid`,
        ]
      : []),
  ];
  const fixing =
    fixed.length > 0
      ? `Among the ${counted(edges, directed ? 'arc' : 'edge')}, it finds ${fixed.join(', and ')}. `
      : '';
  const bound = `${fixing ? 'After that fixing, the' : 'The'} lower bound is ${boundInWords(problem, root, cutoff)}`;
  const endings = {
    bound: `${bound}. That leaves no room for a ${wanted}, so no cases are needed.`,
    tour: `${bound}, and the tour meets it, so no cases are needed.`,
    infeasible: fixing ? `That leaves no ${wanted}.` : `The edges leave no ${wanted}.`,
    split:
      cutoff === Infinity
        ? `${bound}, which does not settle it.`
        : `${bound}, which still leaves room for a ${wanted}.`,
    open: `${bound}, and the run stopped there.`,
  };
  return { lead: 'The root.', text: fixing + endings[closure], opens: 0 };
}

function caseLines({ problem, directed, argument }: Told, mostEdges?: number): Line[] {
  const { cases, cutoff, isWhole, leaves } = argument;
  const total = leaves.bound + leaves.infeasible + leaves.tour + leaves.open;
  const wanted = wantedTour(problem, cutoff);
  const rule =
    cutoff === Infinity ? '' : ` A bound of ${amount(problem, cutoff)} or more closes a case.`;
  const tally = Object.entries({
    'closed by a bound': leaves.bound,
    'closed by fixed edges': leaves.infeasible,
    'closed by a tour': leaves.tour,
    'still open': leaves.open,
  }).flatMap(([name, count]) => (count > 0 ? [`${count.toLocaleString('en-US')} ${name}`] : []));
  const text = isWhole
    ? `Any ${wanted} falls under one of these.${rule}`
    : `Any ${wanted} falls under one of ${counted(total, 'case')}: ${listOf(tally)}.${rule} The closest calls, which have the lowest bounds, come first.`;
  return [
    { lead: 'The cases.', text },
    ...cases.map((one): Line => {
      const condition = conditionOf(
        problem,
        one.decisions.slice(isWhole ? -1 : 0),
        directed,
        mostEdges,
      );
      return {
        lead: `${nodeName(one.node)},`,
        text: `${condition}. ${closureOf(problem, one, cutoff)}`,
        opens: one.node,
        depth: isWhole ? one.decisions.length - 1 : 0,
      };
    }),
  ];
}

function conclusion({ problem, summary, argument }: Told): Line {
  const { status, lowerBound } = summary;
  const lead = status === 'stopped' ? 'So far.' : 'The conclusion.';
  if (status === 'optimal')
    return {
      lead,
      text: `No tour is cheaper than ${amount(problem, argument.cutoff)}, and this one is optimal.`,
    };
  if (status === 'infeasible')
    return { lead, text: `There is no ${wantedTour(problem, argument.cutoff)}.` };
  return {
    lead,
    text:
      lowerBound === null
        ? 'No lower bound is known.'
        : `No tour is cheaper than ${amount(problem, lowerBound)}.`,
  };
}

/** How many cases of a large tree are not among the lines. */
export function casesLeftOut({ cases, isWhole, leaves }: Argument): number {
  return isWhole ? 0 : Object.values(leaves).reduce((sum, count) => sum + count) - cases.length;
}
