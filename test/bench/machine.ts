import { cpus } from 'node:os';

/** Milliseconds of this process's processor time, which other work on the machine barely changes. */
export function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function machine() {
  return `Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model.trim()}`;
}
