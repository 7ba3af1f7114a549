/** Charts and tables, each with its download. */
import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { showError } from '#store/messages';
import { Button } from '#views/controls/button';
import { useSize } from '#views/controls/use-size';
import type { Drawing } from '#views/drawing/drawing';
import { Legend, SvgSurface } from '#views/drawing/surfaces';
import { csvOf } from '#views/export/csv';
import { download, fileStem } from '#views/export/download';
import { svgFile } from '#views/export/image-files';
import { drawSizes } from './charts/draw-sizes';
import { drawStrips } from './charts/draw-strips';
import type { ChartDrawing } from './charts/marks';
import { RunPicker } from './charts/run-picker';
import type { Chart, Report, Table } from './experiments/report';
import styles from './figures.module.css';
import { openInWorkbench, runOf, type LabRun } from './lab-runs';

const EXPORTED_WIDTH = 640;

interface FigureProps {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function Figure({ title, tools, children }: FigureProps): ReactNode {
  return (
    <div className={styles.figure}>
      <div className={styles.head}>
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </div>
  );
}

function SaveButton({
  title,
  kind,
  save,
}: {
  title: string;
  kind: string;
  save: () => void;
}): ReactNode {
  return (
    <Button small look="quiet" icon={Download} aria-label={`${kind} of ${title}`} onClick={save}>
      {kind}
    </Button>
  );
}

export function SvgButton({ title, draw }: { title: string; draw: () => Drawing }): ReactNode {
  const save = (): void =>
    void svgFile(draw(), title).then(
      (file) => download(`${fileStem(title)}.svg`, file, 'image/svg+xml'),
      (error: Error) => showError(`The picture could not be saved: ${error.message}`),
    );
  return <SaveButton title={title} kind="SVG" save={save} />;
}

function drawChart(chart: Chart, width: number): ChartDrawing {
  return chart.kind === 'strips' ? drawStrips(chart, width) : drawSizes(chart, width);
}

function ChartFigure({ chart }: { chart: Chart }): ReactNode {
  const [ref, { width }] = useSize();
  const drawing = useMemo(() => drawChart(chart, width), [chart, width]);
  const { title, axis } = chart;
  return (
    <Figure
      title={title}
      tools={<SvgButton title={title} draw={() => drawChart(chart, EXPORTED_WIDTH)} />}
    >
      <div
        ref={ref}
        role="img"
        aria-label={`${title}: ${axis}. The tables below have the numbers.`}
        className={styles.chart}
        style={{ height: drawing.height }}
      >
        {width > 0 && <SvgSurface {...drawing} />}
        <RunPicker marks={drawing.marks} width={width} />
      </div>
      <Legend entries={drawing.legend} />
    </Figure>
  );
}

export function OpenButton({ run, children }: { run: LabRun; children: ReactNode }): ReactNode {
  return (
    <button
      type="button"
      className={styles.open}
      title="Open this run in the workbench"
      onClick={() => openInWorkbench(run)}
    >
      {children}
    </button>
  );
}

export function TableBody({ table }: { table: Table }): ReactNode {
  const { title, columns, rows, labels = 1, outcomeAt } = table;
  const kindOf = (column: number): string | undefined =>
    column < labels ? styles.words : undefined;
  const content = (row: number, column: number): ReactNode => {
    const [text, run] = [rows[row][column], runOf(outcomeAt?.(row, column))];
    return run ? <OpenButton run={run}>{text}</OpenButton> : text;
  };
  return (
    <div className={styles.scroller} role="group" aria-label={title} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((name, column) => (
              <th key={column} scope="col" className={kindOf(column)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              <th scope="row" className={styles.words}>
                {content(row, 0)}
              </th>
              {cells.slice(1).map((_, index) => (
                <td
                  key={index}
                  className={kindOf(index + 1)}
                  data-published={columns[index + 1].startsWith('Published') || undefined}
                >
                  {content(row, index + 1)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function TableFigure({ table }: { table: Table }): ReactNode {
  const { title, columns, rows, note } = table;
  const save = (): void => download(`${fileStem(title)}.csv`, csvOf(columns, rows), 'text/csv');
  return (
    <Figure title={title} tools={<SaveButton title={title} kind="CSV" save={save} />}>
      <TableBody table={table} />
      {note && <p className={styles.note}>{note}</p>}
    </Figure>
  );
}

export function ReportView({ report }: { report: Report }): ReactNode {
  return (
    <>
      <div className={styles.charts} data-kind={report.charts[0].kind}>
        {report.charts.map((chart) => (
          <ChartFigure key={chart.title} chart={chart} />
        ))}
      </div>
      {report.tables.map((table) => (
        <TableFigure key={table.title} table={table} />
      ))}
    </>
  );
}
