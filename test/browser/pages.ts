import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const trail = (page) => region(page, 'Explanation').getByRole('heading', { level: 2 });

/** Opens the workbench, and waits for its first step. */
export async function openWorkbench(page, address = './?example=first-proof') {
  await page.goto(address);
  await expect(region(page, 'Explanation').locator('.katex')).toBeVisible();
}

export async function runToEnd(page, result) {
  await button(page, 'Run to end').click();
  await expect(page.getByRole('status')).toHaveText(result);
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.map(
      ({ id, nodes }) =>
        `${id}: ${nodes.map(({ html, failureSummary }) => `${html.slice(0, 120)} ${failureSummary}`).slice(0, 3)}`,
    ),
  ).toEqual([]);
}

export const layer = (page, pane, name) =>
  region(page, pane).getByRole('application').locator(`[data-layer="${name}"]`);

export const city = (page, number) =>
  layer(page, 'Graph', 'city-number').getByText(String(number), { exact: true });

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}
