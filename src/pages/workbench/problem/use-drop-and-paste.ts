import { useEffect, useState } from 'react';

/** Fields and dialogs take their own text. */
function isTaken({ target, defaultPrevented }: Event): boolean {
  const takers = 'input:not([type=file]), textarea, [role=dialog]';
  return defaultPrevented || (target instanceof Element && target.closest(takers) !== null);
}

/** Opens what is dropped or pasted anywhere on the page. Returns whether a file is being held over it. */
export function useDropAndPaste(onOpen: (given: readonly File[] | string) => void): boolean {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    // Entering a child comes before leaving its parent.
    let depth = 0;
    let fromHere = false;
    const hasFiles = ({ dataTransfer }: DragEvent): boolean =>
      dataTransfer?.types.includes('Files') ?? false;
    const wanted = (event: DragEvent): boolean => hasFiles(event) || (!fromHere && !isTaken(event));
    const open = (event: Event, files: File[], text: string): void => {
      event.preventDefault();
      if (files.length === 0 && !text.trim()) return;
      onOpen(files.length > 0 ? files : text);
    };
    addEventListener('dragstart', () => (fromHere = true), options);
    addEventListener('dragend', () => (fromHere = false), options);
    addEventListener('dragenter', (event) => hasFiles(event) && setOver(++depth > 0), options);
    addEventListener(
      'dragleave',
      (event) => hasFiles(event) && setOver((depth = Math.max(0, depth - 1)) > 0),
      options,
    );
    addEventListener('dragover', (event) => wanted(event) && event.preventDefault(), options);
    addEventListener(
      'drop',
      (event) => {
        depth = 0;
        setOver(false);
        const { dataTransfer } = event;
        if (dataTransfer && wanted(event))
          open(event, [...dataTransfer.files], dataTransfer.getData('text/plain'));
      },
      options,
    );
    addEventListener(
      'paste',
      (event) => {
        if (!event.clipboardData || isTaken(event)) return;
        // A spreadsheet copies a picture of its cells along with their text.
        const files = [...event.clipboardData.files].filter(
          ({ type }) => !type.startsWith('image/'),
        );
        open(event, files, event.clipboardData.getData('text/plain'));
      },
      options,
    );
    return () => listening.abort();
  }, [onOpen]);
  return over;
}
