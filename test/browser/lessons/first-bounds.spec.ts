import { expect, test } from '@playwright/test';
import { openLesson } from './lesson';

test('the lesson on bounds and proofs', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'bounds');
  await exercise('draw').click(1, 2, 5, 6, 4, 3);
  await exercise('draw').expectRight('97');

  await exercise('what-a-tour-proves').choose('or more');
  await exercise('what-a-tour-proves').expectWrong('other way round');
  await exercise('what-a-tour-proves').choose('or less');

  await exercise('cheapest-edges').click(1, 2, 3, 4, 5, 6);
  await exercise('cheapest-edges').expectRight('176 / 2 = 88');

  await exercise('gap').type(0);
  await exercise('gap').expectWrong('do not prove it yet');
  await exercise('gap').type(9);

  await exercise('split').click(1, 3);
  await exercise('split').expectWrong('Both are below 97');
  await exercise('split').click(1, 6);
  await exercise('split').expectRight('24 tours that use 1–6');

  await exercise('run').stepToEnd();
  await exercise('run').expectRight('2,520 tours');

  await exercise('prune').choose('Stop');
  await exercise('prune').expectWrong('Other nodes');
  await exercise('prune').choose('Prune');
  await expectFinished();
});

test('the lesson on 1-trees', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'one-trees');
  await exercise('build').click(2, 3, 3, 4, 2, 4);
  await exercise('build').expectWrong('cycle');
  await exercise('build').click(2, 4, 4, 5, 4, 6, 1, 2, 1, 4);
  await exercise('build').expectRight('That is a 1-tree');

  await exercise('edges').type(99);
  await exercise('edges').expectWrong('one edge more');
  await exercise('edges').type(100);

  await exercise('cheapest').click(2, 4, 4, 5, 3, 5, 4, 6, 1, 2, 1, 4);
  await exercise('cheapest').expectWrong('cheaper one');
  await exercise('cheapest').click(1, 4, 1, 3);
  await exercise('cheapest').expectRight('84');

  await exercise('prim').click(1, 2);
  await exercise('prim').expectWrong('joined last');
  await exercise('prim').click(3, 5);

  await exercise('special').click(3);
  await exercise('special').expectWrong('79');
  await exercise('special').click(4);

  await exercise('all-two').choose('separate');
  await exercise('all-two').expectWrong('connected');
  await exercise('all-two').choose('optimal');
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
