import { writeFragment } from '#formats/saved-run/link';

/** Opens the workbench on any run, by way of a link, and waits for its tree. */
export async function openRun(page, spec, address = '') {
  await page.goto(`${address}./${await writeFragment({ spec })}`);
  await page.getByRole('treeitem').first().waitFor({ state: 'attached' });
}
