import { useState, type ReactNode } from 'react';
import { arcId, endsOf } from '#problem/edges';
import type { NodeLog } from '#problem/node-log';
import { cityLabel, type CityPair } from '#problem/problem';
import type { RunSpec } from '#solver/prepare';
import { useRun, useRunStore } from '#store/run-context';
import { branchOn, clearChoices } from '#store/steering';
import { Button } from '../controls/button';
import { Select } from '../controls/select';
import { edgeName } from '../notation';
import EdgeActions from './edge-actions';
import styles from './steering.module.css';
import { useBranching, type Branching } from './use-branching';

/** Every kind of choice, with no need for a pointer. */
export function SteeringTab(): ReactNode {
  const run = useRunStore();
  const spec = useRun((state) => state.spec);
  const directed = useRun((state) => state.info?.directed ?? false);
  const race = useRun((state) => state.race);
  const branching = useBranching();
  const log = useRun((state) => state.log);
  const choices = choiceWording(spec, directed, log);
  return (
    <div className={styles.tab}>
      {branching ? (
        <BranchChooser key={branching.node} {...branching} />
      ) : (
        <div className={styles.row}>
          <span className={styles.quiet}>You can pick the edge where a node branches.</span>
          <Button small onClick={() => void race('branching')}>
            Go to the next one
          </Button>
        </div>
      )}
      <EdgeChooser key={spec.problem.size} />
      {choices.length > 0 && (
        <>
          <ul aria-label="Choices in this run">
            {choices.map((choice) => (
              <li key={choice}>{choice}</li>
            ))}
          </ul>
          <Button small onClick={() => void clearChoices(run)}>
            Clear all choices
          </Button>
        </>
      )}
    </div>
  );
}

function BranchChooser({ node, alternatives }: Branching): ReactNode {
  const run = useRunStore();
  const problem = useRun((state) => state.spec.problem);
  const directed = useRun((state) => state.info?.directed ?? false);
  const [picked, pick] = useState<string>();
  if (alternatives.length === 0)
    return <p className={styles.quiet}>The branching rule leaves no choice at this node.</p>;
  const edge = Number(picked ?? alternatives[0]);
  return (
    <div className={styles.row}>
      <label>
        Branch node {node + 1} on{' '}
        <Select value={String(edge)} onChange={pick}>
          {alternatives.map((other) => (
            <option key={other} value={other}>
              {edgeName(problem, other, directed)}
            </option>
          ))}
        </Select>
      </label>
      <Button small onClick={() => void branchOn(run, node, endsOf(problem.size, edge))}>
        Branch
      </Button>
    </div>
  );
}

function EdgeChooser(): ReactNode {
  const problem = useRun((state) => state.spec.problem);
  const [from, setFrom] = useState('0');
  const [to, setTo] = useState('1');
  if (problem.size < 2) return null;
  const cities = Object.fromEntries(
    Array.from({ length: problem.size }, (_, city) => [city, cityLabel(problem, city)]),
  );
  return (
    <div className={styles.row}>
      {problem.symmetric ? 'Edge' : 'Arc'}
      <Select aria-label="From city" value={from} options={cities} onChange={setFrom} />
      {problem.symmetric ? '–' : '→'}
      <Select aria-label="To city" value={to} options={cities} onChange={setTo} />
      <EdgeActions
        edge={arcId(problem.size, Number(from), Number(to))}
        directed={!problem.symmetric}
      />
    </div>
  );
}

function choiceWording(
  { problem, choices = {} }: RunSpec,
  directed: boolean,
  log: NodeLog,
): string[] {
  const at = (node: number, words: string): string =>
    log.differsFrom(node, choices.madeFor)
      ? `${words} (not applied: made for another subproblem)`
      : words;
  const name = (edge: CityPair, isArc = !problem.symmetric): string =>
    edgeName(problem, arcId(problem.size, ...edge), isArc);
  return [
    ...(choices.forced ?? []).map((edge) => `What if every tour uses ${name(edge)}`),
    ...(choices.forbidden ?? []).map((edge) => `What if no tour uses ${name(edge)}`),
    ...Object.entries(choices.atNode ?? {}).map(([node, { branchOn }]) =>
      at(
        Number(node),
        branchOn
          ? `Node ${Number(node) + 1} branches on ${name(branchOn, directed)}`
          : `Node ${Number(node) + 1} takes its cities in a given order`,
      ),
    ),
    ...Object.entries(choices.next ?? {}).map(([visit, node]) =>
      at(node, `Visit ${visit} takes node ${node + 1}`),
    ),
  ];
}
