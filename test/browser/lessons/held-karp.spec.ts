import { expect, test } from '@playwright/test';
import { openLesson } from './lesson';

const slide = ({ box }, name, value) => box.getByRole('slider', { name }).fill(String(value));

test('the lesson on multipliers', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'multipliers');
  await exercise('tour-pays').type(5);
  await exercise('tour-pays').expectWrong('one edge');
  await exercise('tour-pays').type(10);

  await slide(exercise('raise'), 'π of city 3', -2);
  await exercise('raise').expectWrong('79');
  await slide(exercise('raise'), 'π of city 3', 4);
  await exercise('raise').expectRight('from 81 to 85');

  await slide(exercise('peak'), 'π of city 3', 22);
  await exercise('peak').expectWrong('go left');
  await slide(exercise('peak'), 'π of city 3', 14);
  await exercise('peak').expectRight('94');

  await exercise('which-way').choose('Raise every');
  await exercise('which-way').expectWrong('cancel');
  await exercise('which-way').choose('Lower');

  await slide(exercise('summit'), 'π of city 3', 14);
  await slide(exercise('summit'), 'π of city 6', -5);
  await exercise('summit').expectRight('97');
  await expectFinished();
});

test('the lesson on subgradient ascent', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'subgradient');
  await exercise('rises-most').click(6);
  await exercise('rises-most').expectWrong('Its degree is 3');
  await exercise('rises-most').click(3);
  await exercise('rises-most').expectRight('rises by 2t');

  await exercise('length').type('1/2');
  await exercise('length').expectWrong('factor α');
  await exercise('length').type(1);
  await exercise('length').expectRight('0, 0, 2, −1, −1, 1, 0, −1');

  await exercise('step').stepToEnd();
  await exercise('step').expectRight('from 21 to 24');

  for (const [alpha, why] of [
    [0.5, 'Too timid'],
    [4, 'Too bold'],
  ]) {
    await slide(exercise('alpha'), 'α', alpha);
    await exercise('alpha').expectWrong(why);
  }
  await slide(exercise('alpha'), 'α', 1.5);
  await exercise('alpha').expectRight('A tour after');

  await exercise('dip').choose('not valid');
  await exercise('dip').expectWrong('true lower bound');
  await exercise('dip').choose('Go on');
  await page.getByRole('radio', { name: 'Clustered cities' }).click();
  await expect(page.getByRole('img', { name: /Volume: 9\d/ })).toBeVisible();
  await expectFinished();
});

test('the lesson on the gap', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'gap');
  await exercise('tour').click(1, 5);
  await exercise('tour').expectWrong('edge 1–5, and there is none');
  await exercise('tour').click(2, 3, 6, 5, 4);
  await exercise('tour').expectRight('less than 4');

  await slide(exercise('mix'), 'Share of B', 0.25);
  await exercise('mix').expectWrong('2.5');
  await slide(exercise('mix'), 'Share of B', 0.5);

  await exercise('opposite').type(4.5);
  await exercise('opposite').expectWrong('other way');
  await exercise('opposite').type('1,5');

  await exercise('same').choose('1217');
  await exercise('same').expectWrong('blend');
  await exercise('same').choose('1198.5');
  await expectFinished();
});

test('the lesson on branching', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'branching');
  await exercise('edge').click(1, 2);
  await exercise('edge').expectWrong('no better than 201');
  // Two edges tie for best, and both count.
  for (const edge of [
    [4, 6],
    [2, 3],
  ]) {
    await exercise('edge').click(...edge);
    await exercise('edge').expectRight('207 or more');
  }

  await exercise('finish').stepToEnd();
  await exercise('finish').expectRight(/226.*207/);

  await exercise('which-child').choose('None');
  await exercise('which-child').expectWrong('miss the optimum');
  await exercise('which-child').choose('The third');

  await exercise('orders').box.getByRole('slider').press('End');
  await exercise('order').choose('Best first');
  await exercise('order').expectWrong('prunes those nodes too');
  await exercise('order').choose('Neither');
  await expectFinished();
});

test('the lesson on filtering', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'filtering');
  await exercise('marginal').type(34 - 11);
  await exercise('marginal').expectWrong('Dropping 3–4');
  await exercise('marginal').type(34 - 18);

  await exercise('remove').click(2, 3);
  await exercise('remove').expectWrong('= 88');
  await exercise('remove').click(1, 6, 2, 6, 1, 5);
  await exercise('remove').expectRight('no tour with 1–5');

  await exercise('force').click(2, 4);
  await exercise('force').expectWrong('might do without');
  await exercise('force').click(4, 5);
  await exercise('force').expectRight('= 93');

  await exercise('lost').choose('never');
  await exercise('lost').expectWrong('less than U');
  await exercise('lost').choose('only if');

  await exercise('cut').click(2, 3);
  await exercise('cut').expectWrong('4 edges');
  await exercise('cut').click(4, 5);
  await exercise('cut').expectRight('1–3 and 5–6');
  await expectFinished();
});
