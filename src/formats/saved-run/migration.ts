/** Brings an older saved run up to today's version, so that it takes the path that it took then. */
import type { RunRecord } from './schema';

type Migration = (run: RunRecord) => RunRecord;

/** By the version that each starts from. Version 2 only adds fields, so one schema reads both. */
const MIGRATIONS: Readonly<Record<number, Migration>> = {
  1: (run) => run,
};

export function migrated(run: RunRecord, version: number): RunRecord {
  return version in MIGRATIONS ? migrated(MIGRATIONS[version](run), version + 1) : run;
}
