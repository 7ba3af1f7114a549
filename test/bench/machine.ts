import { cpus } from 'node:os';

/** Asking the system at each of a solver's pauses would slow it, so the wall clock fills short gaps. */
const GAP_MILLISECONDS = 0.5;
let reading = { wall: -Infinity, used: 0 };

/** Milliseconds of this process's processor time, which other work on the machine barely changes. */
export function processorTime() {
  const wall = performance.now();
  if (wall - reading.wall < GAP_MILLISECONDS) return reading.used + wall - reading.wall;
  const { user, system } = process.cpuUsage();
  reading = { wall, used: (user + system) / 1000 };
  return reading.used;
}

export function machine() {
  return `Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model.trim()}`;
}
