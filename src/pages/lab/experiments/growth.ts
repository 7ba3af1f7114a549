import { range } from 'd3';
import { figure, MILLISECONDS, valuesOf } from './effort';
import type { Experiment, Result } from './experiment';
import { GROWTH_TABLES, TABLE_7 } from './published';
import type { SizeChart, Table, XY } from './report';
import { CURVES, fitCurve, mean, type Fit } from './statistics';
import { ASYMMETRIC_CODES, asymmetricTrials, groupsOf, type AsymmetricCode } from './table-7';

const COLUMNS = ['Curve', 'α', 'β', 'Standard error', 'R²', 'Runs'];

type Figures = Omit<Fit, 'alpha' | 'at'> | undefined;

function alphaText(fit: Fit | undefined): string {
  return fit?.alpha.toPrecision(2).replace('-', '−') ?? '–';
}

/** The exponential curve's β is small, and gets a digit more. */
function figuresOf(fit: Figures, curve: number): string[] {
  return [
    figure(fit?.beta, curve === 2 ? 4 : 3),
    figure(fit?.standardError, 3),
    figure(fit?.determination, 3),
  ];
}

function beside(ours: Figures, theirs: Figures, curve: number): string[] {
  const published = figuresOf(theirs, curve);
  return figuresOf(ours, curve).map((text, index) => `${text} (${published[index]})`);
}

function runsIn(groups: SizeChart['groups']): string {
  const samples = groups.flatMap((group) => group.samples);
  const capped = samples.filter((sample) => sample.capped).length;
  return `${samples.length}${capped > 0 ? `, ${capped} at the limit` : ''}`;
}

function fitsTo(groups: SizeChart['groups']): (Fit | undefined)[] {
  const points = groups
    .map(({ size, samples }) => ({ size, effort: mean(valuesOf(samples)) }))
    .filter(({ effort }) => effort > 0);
  return CURVES.map(({ xOf }) => fitCurve(points, xOf));
}

function reportOn(
  { code, name }: AsymmetricCode,
  results: readonly Result[],
): { chart: SizeChart; table: Table } {
  const groups = groupsOf(code, results, MILLISECONDS);
  const between = (from: number, to: number): SizeChart['groups'] =>
    groups.filter(({ size }) => size >= from && size <= to);
  const rows = GROWTH_TABLES[code].flatMap(({ from, to, fits }) =>
    fitsTo(between(from, to)).map((fit, curve) => {
      const [beta, standardError, determination] = fits[curve];
      return [
        `${from}–${to}`,
        CURVES[curve].name,
        alphaText(fit),
        ...beside(fit, { beta, standardError, determination }, curve),
        runsIn(between(from, to)),
      ];
    }),
  );
  const [{ from, to }] = GROWTH_TABLES[code];
  const curves = fitsTo(between(from, to)).map((fit, curve) => ({
    label: CURVES[curve].name,
    points: fit ? range(from, to + 1, 5).map((size): XY => [size, fit.at(size)]) : [],
  }));
  const note =
    code === 'SST'
      ? 'The curves are αn^β, αn^(β log n) and αe^(βn), fitted to the mean time in milliseconds, with the published figures in brackets; α depends on the machine, so theirs is left out. A run stopped at its limit counts with the time that it had used.'
      : undefined;
  const columns = ['Cities', ...COLUMNS];
  return {
    chart: { kind: 'sizes', title: name, axis: 'Milliseconds', groups, curves },
    table: { title: name, columns, labels: 2, rows, note },
  };
}

function nodeTable(results: readonly Result[]): Table {
  const rows = ASYMMETRIC_CODES.flatMap(({ code, name, nodes }) => {
    const groups = groupsOf(code, results, nodes);
    const theirs = TABLE_7[code].map(([size, effort]) => ({ size, effort }));
    return fitsTo(groups).map((fit, curve) => [
      name,
      CURVES[curve].name,
      alphaText(fit),
      ...beside(fit, fitCurve(theirs, CURVES[curve].xOf), curve),
      runsIn(groups),
    ]);
  });
  return {
    title: 'Nodes in place of time',
    columns: ['Code', ...COLUMNS],
    labels: 2,
    rows,
    note: 'The curves are αn^β, αn^(β log n) and αe^(βn). The paper fits only times, so the figures in brackets are our fits to the nodes of its Table 7. Unlike times, nodes are the same on every machine while no run hits its limit.',
  };
}

export const GROWTH: Experiment = {
  title: 'Growth with size',
  source: 'Balas and Toth, Tables 10–15',
  question:
    'Does the average effort on random asymmetric costs grow polynomially or exponentially? Three curves are fitted to each code’s times, over all sizes and over each half. The paper found that all three fit about equally well.',
  trials: asymmetricTrials,
  report(results) {
    const parts = ASYMMETRIC_CODES.map((code) => reportOn(code, results));
    return {
      charts: parts.map(({ chart }) => chart),
      tables: [...parts.map(({ table }) => table), nodeTable(results)],
    };
  },
};
