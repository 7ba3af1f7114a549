/** Everything that can be exported, and how each file is made. */
import { tsplibExtension, writeTour, writeTsplib } from '#formats/tsplib/write-tsplib';
import { InputError } from '#problem/input-error';
import type { RunActions, RunState } from '#store/run-store';
import { fetchAscent } from '#views/ascent-table/ascent-of-run';
import { ASCENT_FORMATS } from '#views/ascent-table/write-ascent';
import { chartOnShow } from '#views/bounds/charts';
import { drawBounds } from '#views/bounds/export';
import { paletteOf } from '#views/controls/use-palette';
import type { Drawing } from '#views/drawing/drawing';
import { drawingOnShow } from '#views/drawing/on-show';
import { trailOf } from '#views/explanation/trail';
import { csvOfIterations } from './export-iterations';
import { graphDrawer, matrixForPaper } from '#views/export/figures';
import { pngFile, svgFile, type Scheme } from '#views/export/image-files';
import { latexTableOf } from '#views/export/latex-table';
import { dotOf, nodesCsv } from '#views/export/search-data';
import { tikzOf } from '#views/export/tikz';
import type { Depiction } from '#views/presenting/depiction';
import { proofFormats } from '#views/proof/files';
import { drawSearchTree } from '#views/search-tree/export';
import type { TreeState } from '#views/search-tree/tree-state';

export interface ExportOptions {
  readonly legend: boolean;
  readonly scheme: Scheme;
  /** Takes each picture from its pane, with its zoom and its kind of view. */
  readonly asOnScreen: boolean;
}

export interface Format {
  readonly name: string;
  /** What follows the problem's name. */
  readonly ending: string;
  /** Nothing if the run changed meanwhile. Absent where there is nothing to export yet. */
  readonly make?: () => Promise<Blob | string | undefined> | string;
}

export interface Exportable {
  readonly name: string;
  readonly formats: readonly Format[];
}

export function exportsOf(
  run: RunState & RunActions,
  depiction: Depiction,
  options: ExportOptions,
): Record<string, Exportable[]> {
  const { moment } = depiction;
  const { problem, done, node, nodeBound, bestTour } = moment;
  const { log } = run;
  const directed = run.info?.directed ?? false;
  const tree: TreeState = {
    log,
    done,
    problem,
    directed,
    current: node < 0 ? undefined : node,
    currentBound: nodeBound,
  };
  const title = `${problem.name}, ${trailOf(depiction)}`;

  const picture = (
    name: string,
    draw: () => Promise<Drawing> | Drawing,
    ...more: Format[]
  ): Exportable => {
    const stem = `-${name.toLowerCase().replace(/\W+/g, '-')}`;
    const drawing = async (): Promise<Drawing> => {
      const whole = await draw();
      const shown = (options.asOnScreen && drawingOnShow(name)) || whole;
      return { ...shown, legend: options.legend ? (shown.legend ?? whole.legend) : undefined };
    };
    const heading = `${name}: ${title}`;
    const tikz: Format = {
      name: 'TikZ',
      ending: `${stem}.tex`,
      make: async () => tikzOf(await drawing(), heading, paletteOf(options.scheme)),
    };
    return {
      name,
      formats: [
        {
          name: 'SVG',
          ending: `${stem}.svg`,
          make: async () => svgFile(await drawing(), heading, options.scheme),
        },
        {
          name: 'PNG',
          ending: `${stem}.png`,
          make: async () => pngFile(await drawing(), options.scheme),
        },
        ...(name === 'Matrix' ? [] : [tikz]),
        ...more,
      ],
    };
  };
  const bounds = (): Drawing => {
    const chart = chartOnShow(run);
    if (!chart) throw new InputError('There are no bounds to draw yet.');
    return drawBounds(chart, problem);
  };
  const worked = (name: string, ending: string, byNode: boolean): Format => ({
    name,
    ending,
    make: async () => (await import('./export-worked-solution')).workedSolutionOf(run, byNode),
  });
  const ascent: Exportable = {
    name: 'Ascent table',
    formats: ASCENT_FORMATS.map(({ name, ending, write }) => ({
      name,
      ending,
      async make() {
        const rows = await fetchAscent(run, depiction);
        if (rows?.length === 0) throw new InputError('There are no iterations at this step.');
        return rows && write(problem, rows);
      },
    })),
  };
  const figure = depiction.own && depiction.presenter.figure;

  return {
    'Pictures of this step': [
      picture('Graph', async () => (await graphDrawer(problem))(depiction.graph)),
      picture('Matrix', () => matrixForPaper(problem, depiction.matrix), {
        name: 'LaTeX',
        ending: '-matrix.tex',
        make: () => latexTableOf(problem, depiction.matrix, title),
      }),
      ...(figure ? [picture(figure.title, () => ownFigure(figure.title))] : []),
      picture('Search tree', () => drawSearchTree(log, done, problem, directed, tree), {
        name: 'DOT',
        ending: '-search-tree.dot',
        make: () => dotOf(tree),
      }),
      picture('Bounds', bounds),
      ...(depiction.presenter.ascentRows ? [ascent] : []),
    ],
    'Data up to this step': [
      {
        name: 'Iterations',
        formats: [
          { name: 'CSV', ending: '-iterations.csv', make: () => csvOfIterations(run, moment) },
        ],
      },
      {
        name: 'Nodes',
        formats: [{ name: 'CSV', ending: '-nodes.csv', make: () => nodesCsv(tree) }],
      },
      {
        name: 'Problem',
        formats: [
          {
            name: 'TSPLIB',
            ending: `.${tsplibExtension(problem).replace('.', '')}`,
            make: () => writeTsplib(problem),
          },
        ],
      },
      {
        name: 'Best tour',
        formats: [
          {
            name: 'TSPLIB',
            ending: '.tour',
            make: bestTour && (() => writeTour(problem, bestTour)),
          },
        ],
      },
    ],
    'The whole run': [
      {
        name: 'Worked solution',
        formats: [
          worked('Every step', '-solution.html', false),
          worked('Each node', '-solution-by-node.html', true),
        ],
      },
      { name: 'Proof', formats: proofFormats(run) },
    ],
  };
}

function ownFigure(title: string): Drawing {
  const drawing = drawingOnShow(title);
  if (!drawing)
    throw new InputError(
      `Show “${title}” beside the graph first: it is exported as it stands there.`,
    );
  return drawing;
}
