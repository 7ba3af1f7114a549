import { readSavedRun, SAVED_RUN_EXTENSION, writeSavedRun } from '#formats/saved-run/saved-run';
import { isSavedRun } from '#formats/signature';
import { checkByteCount } from '#problem/limits';
import { dismiss, showError } from '#store/messages';
import { restore, savedRunOf } from '#store/saved-runs';
import { workbench } from '#store/workbench';
import { download, fileStem } from '#views/export/download';

export async function isSavedRunFile(file: File): Promise<boolean> {
  return (
    file.name.toLowerCase().endsWith(SAVED_RUN_EXTENSION) ||
    isSavedRun(await file.slice(0, 500).text())
  );
}

/** A file that cannot be opened gets a message, and the current run stays. */
export async function openSavedRunFile(file: File): Promise<void> {
  try {
    checkByteCount(file.size);
    const run = readSavedRun(await file.text());
    dismiss('error');
    await restore(workbench, run);
  } catch (error) {
    showError(`${file.name}: ${(error as Error).message}`);
  }
}

export function saveRunFile(): void {
  const run = savedRunOf(workbench.getState());
  download(
    fileStem(run.spec.problem.name) + SAVED_RUN_EXTENSION,
    writeSavedRun(run),
    'application/json',
  );
}
