import { showError } from '#store/messages';
import { withWayBack } from '#store/problem/history';
import { openFile } from '#store/problem/opening';
import { pastedFile } from '#store/problem/reader';
import { isSavedRunFile, openSavedRunFile } from '../sharing/saved-file';

async function openAny(file: File): Promise<boolean> {
  // A folder, or a file that has gone, fails here and is then reported by the reader.
  if (!(await isSavedRunFile(file).catch(() => false))) return openFile(file);
  await withWayBack(() => openSavedRunFile(file));
  return true;
}

/** One problem, or a problem and a tour of it, or pasted text. False if any of it is refused. */
export async function openGiven(given: readonly File[] | string): Promise<boolean> {
  const files = typeof given === 'string' ? [pastedFile(given)] : given;
  const tours = files.filter(({ name }) => /\.tour(\.gz)?$/i.test(name));
  const problems = files.filter((file) => !tours.includes(file));
  if (problems.length > 1 || tours.length > 1) {
    showError(
      `That is ${files.length} files. Open one problem at a time, with its tour if you like.`,
    );
    return false;
  }
  for (const file of [...problems, ...tours]) if (!(await openAny(file))) return false;
  return true;
}
