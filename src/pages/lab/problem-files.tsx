import { FolderOpen } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { checkByteCount } from '#problem/limits';
import type { Problem } from '#problem/problem';
import { dismiss, showError } from '#store/messages';
import { Button } from '#views/controls/button';

interface ProblemFilesProps {
  readonly label: string;
  readonly multiple?: boolean;
  /** Why a problem will not do, if it will not. */
  readonly refuse?: (problem: Problem) => string | undefined;
  readonly onOpen: (problems: Problem[]) => void;
}

/** A file that cannot be used is named with its fault, and the others are opened. */
async function open(
  files: readonly File[],
  { multiple, refuse, onOpen }: ProblemFilesProps,
): Promise<void> {
  const problems: Problem[] = [];
  const faults: string[] = [];
  for (const file of multiple ? files : files.slice(0, 1)) {
    try {
      checkByteCount(file.size);
      const { readProblem } = await import('#formats/read-input');
      const { problem } = await readProblem(new Uint8Array(await file.arrayBuffer()), file.name);
      const refusal = refuse?.(problem);
      if (refusal) faults.push(`${file.name}: ${refusal}`);
      else problems.push(problem);
    } catch (error) {
      faults.push(`${file.name}: ${(error as Error).message}`);
    }
  }
  const more = faults.length > 4 ? [`${faults.length - 4} more could not be used.`] : [];
  if (faults.length > 0) showError([...faults.slice(0, 4), ...more].join('\n'));
  else dismiss('error');
  if (problems.length > 0) onOpen(problems);
}

/** A button for files. While it is on show, they may also be dropped anywhere on the page. */
export function ProblemFiles(props: ProblemFilesProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const drop = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void open([...event.dataTransfer.files], props);
    };
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, drop, { signal });
    return () => listening.abort();
  }, [props]);
  return (
    <>
      <Button icon={FolderOpen} onClick={() => input.current?.click()}>
        {props.label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={props.multiple}
        onChange={({ target }) => {
          void open([...(target.files ?? [])], props);
          target.value = '';
        }}
      />
    </>
  );
}
