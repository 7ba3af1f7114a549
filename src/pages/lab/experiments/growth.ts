import { range } from 'd3';
import { figure, MILLISECONDS, valuesOf } from './effort';
import type { Experiment, Result } from './experiment';
import { GROWTH_TABLES } from './published';
import type { SizeChart, Table, XY } from './report';
import { CURVES, fitCurve, mean, type Fit } from './statistics';
import { ASYMMETRIC_CODES, asymmetricTrials, groupsOf, type AsymmetricCode } from './table-7';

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
  const rows = GROWTH_TABLES[code].flatMap(({ from, to, fits }) => {
    const samples = between(from, to).flatMap((group) => group.samples);
    const capped = samples.filter((sample) => sample.capped).length;
    const runs = `${samples.length}${capped > 0 ? `, ${capped} at the limit` : ''}`;
    return fitsTo(between(from, to)).map((fit, curve) => {
      const ours = [fit?.beta, fit?.standardError, fit?.determination];
      const beside = ours.map((value, index) => {
        const decimals = curve === 2 && index === 0 ? 4 : 3;
        return `${figure(value, decimals)} (${figure(fits[curve][index], decimals)})`;
      });
      return [
        `${from}–${to}`,
        CURVES[curve].name,
        fit?.alpha.toExponential(1).replace('-', '−') ?? '–',
        ...beside,
        runs,
      ];
    });
  });
  const [{ from, to }] = GROWTH_TABLES[code];
  const curves = fitsTo(between(from, to)).map((fit, curve) => ({
    label: CURVES[curve].name,
    points: fit ? range(from, to + 1, 5).map((size): XY => [size, fit.at(size)]) : [],
  }));
  const note =
    code === 'SST'
      ? 'Fits to the mean time in milliseconds, with the published figures in brackets; α depends on the machine, so theirs is left out. A run stopped at its limit counts with the time that it had used.'
      : undefined;
  const columns = ['Cities', 'Curve', 'α', 'β', 'Standard error', 'R²', 'Runs'];
  return {
    chart: { kind: 'sizes', title: name, axis: 'Milliseconds', groups, curves },
    table: { title: name, columns, labels: 2, rows, note },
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
    return { charts: parts.map(({ chart }) => chart), tables: parts.map(({ table }) => table) };
  },
};
