import { showError } from '#store/messages';
import { keptRun } from '#store/run-storage';
import { readLabLink } from './lab-link';
import {
  BATCHES,
  startBatch,
  suggestedContenders,
  useLab,
  type Form,
  type View,
} from './lab-state';

/** Up to this size a comparison or a ladder is over before it could be asked for. */
const MOST_CITIES_UNASKED = 40;

/** A shared link, which always has a limit, runs at once. Its problem goes before the workbench's. */
export async function openLab(): Promise<void> {
  const complain = (error: Error): undefined => void showError(error.message);
  const linked: Partial<Form> =
    (await readLabLink(location.search, location.hash).catch(complain)) ?? {};
  const problem =
    linked.problem ?? (await keptRun().catch(complain))?.spec.problem ?? useLab.getState().problem;
  useLab.setState({ problem, contenders: suggestedContenders(problem).slice(0, 3), ...linked });
  if (linked.limit === undefined) startIfBrief();
  else startBatch();
}

export function showView(view: View): void {
  useLab.setState({ view });
  history.replaceState(null, '', addressOf(view));
  startIfBrief();
}

export function addressOf(view: View): string {
  return `?page=lab&view=${view}`;
}

function startIfBrief(): void {
  const { view, problem } = useLab.getState();
  const busy = Object.values(BATCHES).some((batch) => batch.getState().status === 'running');
  const fresh = BATCHES[view].getState().setup?.problem !== problem;
  if (
    (view === 'compare' || view === 'ladder') &&
    fresh &&
    !busy &&
    problem.size <= MOST_CITIES_UNASKED
  )
    startBatch();
}
