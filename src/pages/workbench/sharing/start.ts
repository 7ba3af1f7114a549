import { DEFAULT_EXAMPLE, EXAMPLES } from '../../../problem/examples';
import { specOf, workbench } from '../../../store/workbench';

export function startWorkbench(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const spec = specOf(EXAMPLES.find(({ id }) => id === query.get('example')) ?? DEFAULT_EXAMPLE);
  const method = query.get('method') ?? spec.method;
  return workbench
    .getState()
    .load(method === spec.method ? spec : { problem: spec.problem, method });
}
