import { expect } from '@playwright/test';
import { expectAccessible } from '../pages';

/** Opens a lesson, and gives ways to work through its exercises as a reader would. */
export async function openLesson(page, id) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`?lesson=${id}`);
  await expect(page.getByRole('heading', { name: 'Sources' })).toBeAttached();

  function exercise(name) {
    const box = page.locator(`[data-exercise="${name}"]`);
    const judged = async (verdict, why) => {
      await expect(box.locator('[data-verdict]')).toHaveAttribute('data-verdict', verdict);
      await expect(box.locator('[data-verdict]')).toContainText(why);
    };
    return {
      box,
      expectRight: (why = /\w/) => judged('right', why),
      expectWrong: (why = /\w/) => judged('wrong', why),
      choose: (text) => box.locator('[data-option]').filter({ hasText: text }).click(),
      async type(answer) {
        await box.getByLabel('Your answer').fill(String(answer));
        await box.getByRole('button', { name: 'Check' }).click();
      },
      /** Cities count from 1. An edge is picked by its two cities in turn. */
      async click(...cities) {
        const picture = box.getByRole('application').first();
        await picture.scrollIntoViewIfNeeded();
        for (const city of cities) {
          const label = await picture
            .locator('[data-layer^=city] text')
            .getByText(String(city), { exact: true })
            .first()
            .boundingBox();
          await page.mouse.click(label.x + label.width / 2, label.y + label.height / 2);
        }
      },
      /** Each entry is [row, column], counted from 1, in the matrix at `place` among the pictures. */
      async clickCells(cells, place = 1) {
        const matrix = box.getByRole('application').nth(place);
        await matrix.scrollIntoViewIfNeeded();
        for (const [row, column] of cells) {
          const headings = (number) =>
            matrix.locator('[data-layer$=heading] text').getByText(String(number), { exact: true });
          const places = async (number) =>
            Promise.all((await headings(number).all()).map((heading) => heading.boundingBox()));
          const [left] = (await places(row)).sort((one, other) => one.x - other.x);
          const [top] = (await places(column)).sort((one, other) => one.y - other.y);
          await page.mouse.click(top.x + top.width / 2, left.y + left.height / 2);
        }
      },
      press: (name) => box.getByRole('button', { name, exact: typeof name === 'string' }).click(),
      slide: (name, value) => box.getByRole('slider', { name, exact: true }).fill(String(value)),
      async stepToEnd() {
        const forward = box.getByRole('button', { name: 'Step forward' });
        await expect(async () => {
          await forward.dispatchEvent('click');
          await expect(forward).toHaveAttribute('aria-disabled', 'true', { timeout: 40 });
        }).toPass({ intervals: [0] });
      },
    };
  }

  /** Every exercise is done and remembered, the page is sound, and its link opens the workbench. */
  async function expectFinished() {
    for (const kind of ['task', 'question'])
      expect(await page.locator(`[data-kind=${kind}]`).count()).toBeGreaterThanOrEqual(2);
    await expect(page.locator('[data-exercise][data-done=false]')).toHaveCount(0);
    await expect(page.getByRole('main')).not.toContainText(/NaN|undefined|\[object/);
    await expect(page.getByRole('alert')).toHaveCount(0);
    // MDX makes a paragraph of a `Lit` that stands on lines of its own.
    await expect(page.locator('span[data-lit] p')).toHaveCount(0);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Open this in the workbench' }).click();
    await expect(page.getByRole('region', { name: 'Explanation' })).toContainText('Node');
    await page.goto('?page=lessons');
    await expect(page.locator(`a[href="?lesson=${id}"] small`)).toHaveText('done');
    expect(faults).toEqual([]);
  }

  return { exercise, expectFinished };
}
