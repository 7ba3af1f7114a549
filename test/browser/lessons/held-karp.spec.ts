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

  await exercise('reweigh').moves(9, '2-3-4-5-6 2-1-3');
  await exercise('reweigh').move(94);
  await exercise('reweigh').expectRefused('2Σπ');
  await exercise('reweigh').move(88);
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
  await exercise('whole').moves(16, '1-2-5-4-6 1-3-2', '2 3 2 2 2 1', 110);
  await expectFinished();
});

test('the lesson on subgradient ascent', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'subgradient');
  await exercise('rises-most').click(6);
  await exercise('rises-most').expectWrong('Its degree is 3');
  await exercise('rises-most').click(3);
  await exercise('rises-most').expectRight('rises by 2t');

  await expect(exercise('step').box).toBeHidden();
  await exercise('length').move('1/2', 2);
  await exercise('length').expectRefused('α = 1');
  await exercise('length').move(1, 2);
  await exercise('step').moves('0 0 2 -1 -1 1 0 -1', 6, '1-3-2-4-8-7-5-6-1', 24);
  await exercise('step').expectRight('itself a tour');

  for (const [alpha, why] of [
    [0.5, 'Too timid'],
    [3, 'Too bold'],
  ]) {
    await slide(exercise('alpha'), 'α', alpha);
    await exercise('alpha').expectWrong(why);
  }
  await slide(exercise('alpha'), 'α', 1);
  await exercise('alpha').expectRight('After 3 steps, L = 97 = U');

  await exercise('dip').choose('not valid');
  await exercise('dip').expectWrong('true lower bound');
  await exercise('dip').choose('Go on');
  await exercise('whole').moves('3-2-5-4-6-1-2', '2 3 1 2 2 2', 106, { texts: 9.5, place: 2 });
  await exercise('whole').moves('0 9.5 -9.5 0 0 0', 21.5, '2-3-6-4-5 3-1-6', 108);
  await page.getByRole('radio', { name: 'Clustered cities' }).click();
  await expect(page.getByRole('img', { name: /Volume: 9\d/ })).toBeVisible();
  await expectFinished();
});

test('the lesson on the gap', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'gap');
  await exercise('tour').move('1 5 2 3 6 4');
  await exercise('tour').expectRefused('no edge 1–5');
  await exercise('tour').move('1 2 3 6 5 4');
  await slide(exercise('mix'), 'Share of B', 0.25);
  await exercise('mix').expectWrong('2.5');
  await slide(exercise('mix'), 'Share of B', 0.5);

  await exercise('opposite').type(4.5);
  await exercise('opposite').expectWrong('other way');
  await exercise('opposite').type('1,5');

  await exercise('same').choose('1217');
  await exercise('same').expectWrong('blend');
  await exercise('same').choose('1198.5');
  await exercise('whole').moves('3-2-5-4-6-1-2', 106, '0 6 -6 0 0 0', 18, '1-3-2-5-4-6-1', 113);
  await expectFinished();
});

test('the lesson on branching', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'branching');
  await exercise('br7').move('4-5');
  await exercise('br7').expectRefused('degree 2');
  await exercise('br7').move('2-3');
  await exercise('child').moves('2-4-5-6 4-3-1-2', 94);
  await exercise('br6').move('1-2 1-3');
  await expect(page.getByRole('list', { name: 'The children under BR8' })).toContainText('L = 94');
  await exercise('which-child').choose('None');
  await exercise('which-child').expectWrong('miss the optimum');
  await exercise('which-child').choose('The third');

  await exercise('orders').box.getByRole('slider').press('End');
  await exercise('order').choose('Best first');
  await exercise('order').expectWrong('prunes those nodes too');
  await exercise('order').choose('Neither');
  await exercise('whole').press('Begin');
  await exercise('whole').moves('3-2-5-4-6-1-2', '2 3 1 2 2 2', 106);
  await exercise('whole').press('Branch');
  await exercise('whole').moves('2-3 2-5');
  await expect(exercise('whole').box).toContainText('3 nodes are open');
  await expectFinished(1);
});

test('the lesson on filtering', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'filtering');
  await exercise('marginal').move(37 - 11, 1);
  await exercise('marginal').expectRefused('not the lightest');
  await exercise('marginal').move(37 - 25, 1);
  const settle = async (name, edge, rise, verdict) => {
    await exercise(name).moves([edge, rise]);
    await exercise(name).press(verdict);
    await expect(exercise(name).box.getByRole('button', { name: verdict })).toBeHidden();
  };
  for (const [edge, rise] of [
    ['2-5', 12],
    ['3-6', 10],
    ['1-4', 11],
  ])
    await settle('remove', edge, rise, 'Remove it');
  await exercise('replacement').move(8, 1);
  await exercise('force').moves(['3-4', 8]);
  await exercise('force').press('Force it');
  await exercise('force').expectRefused('may still do without');
  await exercise('force').press('Undo');
  await settle('force', '5-6', 9, 'Force it');
  await exercise('lost').choose('never');
  await exercise('lost').expectWrong('less than U');
  await exercise('lost').choose('only if');

  await exercise('cut').click(2, 3);
  await exercise('cut').expectWrong('4 edges');
  await exercise('cut').click(4, 5);
  await exercise('cut').expectRight('1–3 and 5–6');
  await exercise('whole').moves('3-2-5-4-6-1-2', 106);
  for (const [edge, rise] of [
    ['2-4', 16],
    ['3-4', 29],
    ['3-5', 15],
  ])
    await settle('whole', edge, rise, 'Remove it');
  await settle('whole', '2-3', 20, 'Force it');
  await expectFinished();
});

test('the lesson on the ascent of 1970', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'out-of-kilter');
  await exercise('distance').type(11);
  await exercise('distance').expectWrong('ties sooner');
  await exercise('distance').type(5);
  await exercise('direction').choose('(1, 0, −1)');
  await exercise('edge').click(1, 2);
  await exercise('edge').expectWrong('stays at 201');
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

  await exercise('whole').moves('3-2-5-4-6-1-2', 106, 2, 7, 19, '1-3-2-5-4-6-1', 113);
  await expectFinished();
});
