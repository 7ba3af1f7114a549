import { InputError } from '#problem/input-error';
import { createProblem, type Points, type Problem } from '#problem/problem';
import { asymmetryWarnings } from '../asymmetry';
import { cities, counted, errorAt, quoted } from '../phrases';
import type { Layout, ProblemReading, Reading } from '../reading';
import { scaledCosts } from '../scaling';
import { readAnnotations } from './annotations';
import { readCoordinates } from './coordinates';
import { parseDocument, termOf, type Section, type TsplibDocument } from './document';
import { readEdgeData, readFixedEdges } from './edge-sections';
import { measured } from './measured';
import { readTour } from './read-tour';
import { WEIGHT_TYPES } from './weight-types';
import { readWeights } from './weights';

type Body = Omit<ProblemReading, 'kind'>;

/** `fallbackName` serves where the file has no NAME. */
export function readTsplib(text: string, fallbackName: string, as?: Layout): Reading {
  const document = parseDocument(text);
  const { sections, dimension, beyondEnd } = document;
  const type = termOf(document, 'TYPE')?.text;
  const name = document.keywords.get('NAME')?.text.replace(/\.a?tsp$/i, '') || fallbackName;
  const weights = sections.get('EDGE_WEIGHT_SECTION');
  const coordinates = sections.get('NODE_COORD_SECTION');
  const tour = sections.get('TOUR_SECTION');
  if (tour && !weights && !coordinates) return readTour(tour, name, dimension);
  if (type === 'TOUR') throw new InputError('The file is of TYPE TOUR, but has no TOUR_SECTION.');

  const declared = termOf(document, 'EDGE_WEIGHT_TYPE');
  const explicit = declared ? declared.text === 'EXPLICIT' : weights !== undefined;
  const section = explicit ? weights : coordinates;
  if (!section)
    throw new InputError(
      `The file has no ${explicit ? 'EDGE_WEIGHT' : 'NODE_COORD'}_SECTION${declared ? `, which EDGE_WEIGHT_TYPE ${quoted(declared.text)} on line ${declared.number} needs` : ' and no EDGE_WEIGHT_SECTION'}.`,
    );
  const body = explicit
    ? fromWeights(document, section, type)
    : fromCoordinates(document, section, type, as === 'unrounded');
  if (as && as !== body.as)
    throw new InputError(
      `This is a TSPLIB file${explicit ? ' of weights' : ''}, and cannot be read as ${as}.`,
    );

  const { size, fixedEdges } = body.problem;
  const fixed = fixedEdges.length > 0 ? `, ${counted(fixedEdges.length, 'fixed edge')}` : '';
  const warnings = [...body.warnings];
  if (!explicit && weights)
    warnings.push(
      `The weights from line ${weights.line} were not used, since EDGE_WEIGHT_TYPE is not EXPLICIT.`,
    );
  if (beyondEnd) warnings.push(`Line ${beyondEnd} and the rest come after EOF, and were not read.`);
  return {
    ...body,
    kind: 'problem',
    problem: { ...body.problem, name },
    summary: `${cities(size)}, TSPLIB ${body.summary}${fixed}`,
    warnings,
  };
}

function fromWeights(document: TsplibDocument, section: Section, type?: string): Body {
  const size = document.dimension ?? 0;
  const { scale, names, globe } = readAnnotations(document.comments, size);
  const drawn =
    document.sections.get('DISPLAY_DATA_SECTION') ?? document.sections.get('NODE_COORD_SECTION');
  const inSpace =
    drawn?.name === 'NODE_COORD_SECTION' &&
    termOf(document, 'NODE_COORD_TYPE')?.text === 'THREED_COORDS';
  const display = drawn && readCoordinates(drawn, inSpace ? 3 : 2, document.dimension);
  const ids = display?.ids ?? Array.from({ length: size }, (_, city) => city + 1);
  const exists = size > 0 ? readEdgeData(document, ids, type === 'ATSP') : undefined;
  const weights = readWeights(document, section, scale, exists ?? (() => true));
  const points: Points | undefined = display && {
    surface: globe ? 'globe' : 'plane',
    x: display.axes[0],
    y: display.axes[1],
  };
  const { problem, warnings } = scaledCosts(size, weights.values, {
    fixedEdges: readFixedEdges(document, ids),
    ...(names && { names }),
    ...(points && { points }),
  });
  const slips = type === 'ATSP' ? [] : asymmetryWarnings(problem, type !== undefined);
  return {
    problem,
    as: 'tsplib',
    summary: `${problem.symmetric ? 'symmetric' : 'asymmetric'} ${weights.format}`,
    alternatives: [],
    warnings: [...weights.warnings, ...warnings, ...slips],
  };
}

function fromCoordinates(
  document: TsplibDocument,
  section: Section,
  type: string | undefined,
  unrounded: boolean,
): Body {
  const declared = termOf(document, 'EDGE_WEIGHT_TYPE');
  const term = declared?.text ?? 'EUC_2D';
  const weightType = WEIGHT_TYPES.get(term);
  if (!weightType)
    throw errorAt(
      declared?.number ?? section.line,
      `EDGE_WEIGHT_TYPE ${quoted(term)} is not one of EXPLICIT, ${[...WEIGHT_TYPES.keys()].join(', ')}.`,
    );
  const { axes, ids } = readCoordinates(section, weightType.axes, document.dimension);
  const consecutive = ids.every((id, city) => id === ids[0] + city);
  const renumbered = consecutive && ids[0] === 0;
  const ownNumbers = !renumbered && !(consecutive && ids[0] === 1) ? ids.map(String) : undefined;
  const names = readAnnotations(document.comments, ids.length).names ?? ownNumbers;
  const { problem, warnings } = measured(axes, weightType, !unrounded, {
    fixedEdges: readFixedEdges(document, ids),
    ...(names && { names }),
  });
  const exists = readEdgeData(document, ids, type === 'ATSP');
  const collapsed = warnings.length > 0;
  return {
    problem: exists ? restricted(problem, exists) : problem,
    as: unrounded ? 'unrounded' : 'tsplib',
    summary: `${term}${unrounded ? ', unrounded' : ''}`,
    alternatives: unrounded ? ['tsplib'] : collapsed ? ['unrounded'] : [],
    warnings: [
      ...(declared ? [] : ['EDGE_WEIGHT_TYPE is missing, so EUC_2D was assumed.']),
      ...(renumbered ? ['The file counts its cities from 0. Here they count from 1.'] : []),
      ...warnings,
    ],
  };
}

function restricted(problem: Problem, exists: (from: number, to: number) => boolean): Problem {
  const { size, costs } = problem;
  const cost = (from: number, to: number): number =>
    exists(from, to) ? costs[from * size + to] : Infinity;
  return createProblem(size, cost, problem);
}
