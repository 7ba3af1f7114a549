/** Hands the user a file. */
export function download(name: string, content: Blob | string, type = 'text/plain'): void {
  const url = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: `${type};charset=utf-8` }) : content,
  );
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** A name that any file system, and LaTeX's \input, will take. */
export function fileStem(name: string): string {
  const words = name.replace(/['’]/g, '').match(/[\p{L}\p{N}]+/gu) ?? ['problem'];
  return words.join('-').toLowerCase().slice(0, 60);
}
