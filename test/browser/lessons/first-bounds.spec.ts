import { expect, test } from '@playwright/test';
import { openLesson } from './lesson';

test('the lesson on bounds and proofs', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'bounds');
  await exercise('draw').click(1, 2, 6, 5, 4, 3, 1);
  await exercise('draw').press('Check');
  await exercise('draw').expectRight('97');

  await exercise('what-a-tour-proves').choose('or more');
  await exercise('what-a-tour-proves').expectWrong('other way round');
  await exercise('what-a-tour-proves').choose('or less');

  await exercise('cheapest-edges').click(1, 2, 3, 4, 5, 6);
  await exercise('cheapest-edges').expectRight('160 / 2 = 80');

  await exercise('gap').type(0);
  await exercise('gap').expectWrong('do not prove it yet');
  await exercise('gap').type(17);

  await exercise('split').click(1, 3);
  await exercise('split').expectWrong('Both are below 97');
  await exercise('split').click(1, 6);
  await exercise('split').expectRight('24 tours that use 1–6');

  await exercise('round-up').type(12.2);
  await exercise('round-up').expectWrong('whole numbers');
  await exercise('round-up').type(13);
  await exercise('run').stepToEnd();
  await exercise('run').expectRight('all 60 tours');

  await exercise('prune').choose('Stop');
  await exercise('prune').expectWrong('Other nodes');
  await exercise('prune').choose('Prune');
  await exercise('whole').moves('1 2 3 4 5');
  await expect(exercise('whole').box).toContainText('costs 40. Now find a cheaper one.');
  await exercise('whole').moves('1 2 5 4 3');
  await exercise('whole-bound').moves(35.5);
  await exercise('whole-branch').press('Prune this node');
  await exercise('whole-branch').expectRefused('36 is below U = 38');
  await exercise('whole-branch').moves('1-3', 36, '1-5', 38);
  for (const bound of [38, 38.5]) {
    await exercise('whole-branch').reply('Prune this node');
    await exercise('whole-branch').moves(bound);
  }
  await exercise('whole-branch').reply('Prune this node');
  await expectFinished();
});

test('the lesson on 1-trees', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'one-trees');
  await exercise('build').move('2-3 3-4 2-4');
  await exercise('build').expectRefused('cycle');
  await exercise('build').moves('2-3 3-4 4-5 4-6 1-2');
  await exercise('build').click(1, 4);
  await exercise('build').expectRight('That is a 1-tree');

  await exercise('edges').type(99);
  await exercise('edges').expectWrong('one edge more');
  await exercise('edges').type(100);

  await exercise('cheapest').click(2, 4);
  await exercise('cheapest').expectRefused('2–3 weighs only 20');
  await exercise('cheapest').moves('2-3-4-5-6 2-1-3', 81);
  await exercise('prim').press('Show me');
  await expect(exercise('prim').box).toContainText('without “Show me”');
  await expect(exercise('prim').box).toHaveAttribute('data-done', 'false');
  await exercise('prim').press('Start again');
  await exercise('prim').moves('3-5-6 3-4-5');
  await exercise('special').click(4);
  await exercise('special').expectWrong('86');
  await exercise('special').click(3);
  await exercise('all-two').choose('separate');
  await exercise('all-two').expectWrong('connected');
  await exercise('all-two').choose('optimal');
  await exercise('whole').moves('3-2-5-4-6-1-2', '2 3 1 2 2 2', 106);
  await expectFinished();
});

test('words light what they name, while they are pointed at', async ({ page }) => {
  await openLesson(page, 'one-trees');
  const lit = page.locator('section').first().locator('[data-layer^=lit]');
  await expect(lit).toHaveCount(0);
  await page.getByText('a path through all the others').hover();
  await expect(lit.first()).toHaveAttribute('data-count', '4');
});

test('a lesson that does not exist is named, above the list of those that do', async ({ page }) => {
  await page.goto('?lesson=<b>nine');
  await expect(page.getByRole('alert')).toContainText('<b>nine');
  await expect(page.getByRole('link', { name: /1-trees/ })).toBeVisible();
});

test('the formula sheet has every lesson’s recipe, and prints without the page around it', async ({
  page,
}) => {
  await page.goto('?page=lessons');
  await expect(page.locator('main li').first()).toBeVisible();
  const lessons = await page.locator('main li').count();
  await page.getByRole('link', { name: 'formula sheet' }).click();
  await expect(page.locator('main section > ol')).toHaveCount(lessons);
  await expect(page.locator('.katex-error')).toHaveCount(0);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('on a phone, feedback stays on the screen while the top of a tall exercise is used', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 600 });
  const { exercise } = await openLesson(page, 'bounds');
  await exercise('split').box.evaluate((box) => box.scrollIntoView());
  await exercise('split').click(1, 3);
  await exercise('split').expectWrong('Both are below 97');
  await expect(exercise('split').box.locator('[data-verdict]')).toBeInViewport({ ratio: 0.99 });
});
