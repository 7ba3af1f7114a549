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
      /** Types into the form of a move, from its first field or from the one at `place`, and has it judged. */
      async move(texts, place = 0) {
        const fields = box.locator('form input');
        for (const [index, text] of [texts].flat().entries())
          await fields.nth(place + index).fill(String(text));
        await fields.nth(place).press('Enter');
      },
      /** Moves that are all accepted. Each gets a new form. */
      async moves(...answers) {
        for (const answer of answers) {
          const form = await box.locator('form').elementHandle();
          await this.move(answer?.texts ?? answer, answer?.place);
          await form.waitForElementState('hidden');
        }
      },
      /** An accepted move that is a button. */
      async reply(name) {
        const form = await box.locator('form').elementHandle();
        await this.press(name);
        await form.waitForElementState('hidden');
      },
      expectRefused: (why) => expect(box.locator('[data-right=false]')).toContainText(why),
      /** Has every move of a whole search shown. */
      async showAll() {
        const goal = box.locator('[data-verdict=right]');
        const show = box.getByRole('button', { name: 'Show me' });
        await expect(goal.or(show).first()).toBeVisible();
        while (!(await goal.isVisible())) {
          const pressed = await show.elementHandle();
          await pressed.click();
          await pressed.waitForElementState('hidden');
          await expect(goal.or(show).first()).toBeVisible();
        }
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

  /** Every exercise but those `left` is done and remembered, the page is sound, and its link opens the workbench. */
  async function expectFinished(left = 0) {
    await expect(page.locator('[data-after]:not([open])')).toHaveCount(0);
    await expect(page.locator('[data-exercise][data-done=false]')).toHaveCount(left);
    await expect(page.getByRole('main')).not.toContainText(/NaN|undefined|\[object/);
    await expect(page.getByRole('alert')).toHaveCount(0);
    // MDX makes a paragraph of a `Lit` that stands on lines of its own.
    await expect(page.locator('span[data-lit] p')).toHaveCount(0);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Open this in the workbench' }).click();
    await expect(page.getByRole('region', { name: 'Explanation' })).toContainText('Node');
    await page.goto('?page=lessons');
    await expect(page.locator(`a[href="?lesson=${id}"] small`)).toHaveText(left ? / of / : 'done');
    expect(faults).toEqual([]);
  }

  return { exercise, expectFinished };
}
