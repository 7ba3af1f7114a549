import { expose } from 'comlink';
import type { LabApi } from './protocol';
import { runJob } from './run-job';

const api: LabApi = { run: (job) => runJob(job, () => performance.now()) };

expose(api);
