import { useMemo, useRef, useState, type ReactNode } from 'react';
import { edgeId, endsOf } from '#problem/edges';
import { tourCost } from '#problem/tour';
import { useArrangement } from '#store/arrangements';
import { readInWorker } from '#store/problem/reader';
import { useRun } from '#store/run-context';
import { Button } from '../controls/button';
import { GraphFigure } from '../graph/graph-figure';
import { counted } from '../notation';
import { ask, useAsking } from './asking';
import { Lines } from './lines';
import styles from './proof.module.css';
import { useOpenStep, useProofAnswer } from './questions';
import { comparisonScene } from './scenes';
import { StoryStep } from './story-step';
import { costInWords, endingInWords, ONLY_CHEAPER, pathLines } from './story-wording';
import { readTypedTour, writeTypedTour } from './typed-tour';

/** No list of a problem's cities is longer, and no field should be given more. */
const MOST_BYTES_AS_TEXT = 200_000;

export function WhyTour(): ReactNode {
  const problem = useRun((state) => state.spec.problem);
  const summary = useRun((state) => state.progress?.summary);
  const directed = useRun((state) => state.info?.directed ?? false);
  const text = useAsking((state) => state.tour ?? '');
  const [fileFault, setFileFault] = useState<string>();
  const chooser = useRef<HTMLInputElement>(null);
  const openStep = useOpenStep();
  const { size, symmetric } = problem;
  const { cities, fault } = useMemo(() => readTypedTour(problem, text), [problem, text]);
  const isWhole = cities.length === size && !fault;
  const story = useProofAnswer('tour', isWhole && summary ? [cities] : undefined);
  const culprit = typeof story?.ending === 'object' ? story.ending : undefined;

  const scene = useMemo(
    () =>
      comparisonScene(problem, {
        best: summary?.tour ?? undefined,
        other: cities,
        otherName: 'your tour',
        focus: culprit && (symmetric ? edgeId(size, ...endsOf(size, culprit.edge)) : culprit.edge),
        focusName: 'rules your tour out',
        focusCities: isWhole ? undefined : cities.slice(-1),
      }),
    [problem, size, symmetric, summary, cities, isWhole, culprit],
  );
  const type = (tour: string): void => {
    setFileFault(undefined);
    ask(problem, { tour });
  };
  const draw = (drawn: readonly number[]): void => type(writeTypedTour(problem, drawn));
  // A city that is in the tour already takes it back to there.
  const visit = (city: number): void =>
    isWhole && city === cities[0]
      ? undefined
      : draw(cities.includes(city) ? cities.slice(0, cities.indexOf(city) + 1) : [...cities, city]);

  async function open(file: File): Promise<void> {
    const plain = file.size <= MOST_BYTES_AS_TEXT ? await file.text().catch(() => '') : '';
    const listed = readTypedTour(problem, plain);
    if (!listed.fault && listed.cities.length === size) return draw(listed.cities);
    const reading = await readInWorker(file);
    if (reading?.kind === 'tour' && reading.tour.length === size) return draw(reading.tour);
    const cause =
      reading?.kind === 'tour'
        ? `This is a tour of ${counted(reading.tour.length, 'city', 'cities')}, and the problem has ${size}.`
        : reading?.kind === 'refusal' && /TOUR/.test(plain)
          ? reading.message
          : 'This is neither a TSPLIB tour nor a list of all the cities.';
    setFileFault(`${file.name}: ${cause}`);
  }

  return (
    <div className={styles.beside}>
      <div className={styles.picture}>
        <GraphFigure
          problem={problem}
          scene={scene}
          points={useArrangement(problem)}
          label="Click the cities in the order of your tour"
          onCityClick={visit}
        />
      </div>
      <div className={styles.answers}>
        <label>
          Click the cities in order, or type them.
          <textarea
            className={styles.tour}
            rows={2}
            value={text}
            spellCheck={false}
            onChange={({ target }) => type(target.value)}
          />
        </label>
        <div className={styles.row}>
          <Button small onClick={() => chooser.current?.click()}>
            Open a tour
          </Button>
          <Button small onClick={() => draw(cities.slice(0, -1))}>
            Take one back
          </Button>
          <Button small onClick={() => draw([])}>
            Clear
          </Button>
          <input
            ref={chooser}
            type="file"
            hidden
            aria-label="Tour file"
            onChange={({ target }) => {
              if (target.files?.[0]) void open(target.files[0]);
              target.value = '';
            }}
          />
        </div>
        {fileFault && (
          <p role="alert" className={styles.failed}>
            {fileFault}
          </p>
        )}
        <div aria-live="polite">
          {fault && <p className={styles.failed}>{fault}</p>}
          {!fault && !isWhole && (
            <p className={styles.quiet}>
              {counted(size - cities.length, 'city', 'cities')} still to visit.
            </p>
          )}
          {isWhole && summary && (
            <p className={styles.lead}>
              {costInWords(problem, tourCost(problem, cities), summary)}
            </p>
          )}
          {isWhole && !story && <p className={styles.quiet}>Following it down the tree…</p>}
          {story && (
            <>
              {story.path.length > 0 && <h3>Its way down the tree</h3>}
              <Lines
                lines={pathLines(problem, story, directed)}
                onOpen={(node) => openStep({ node: Number(node), at: 'end' }, Number(node))}
              />
              <h3>Where it ends</h3>
              <p>
                {endingInWords(problem, story)}
                {culprit?.at &&
                  summary?.status === 'optimal' &&
                  tourCost(problem, cities) === summary.cost &&
                  ` ${ONLY_CHEAPER}`}
              </p>
              {culprit && <StoryStep story={culprit} />}
            </>
          )}
        </div>
      </div>
    </div>
  );
}
