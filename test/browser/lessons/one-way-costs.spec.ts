import { expect, test } from '@playwright/test';
import { openLesson } from './lesson';

const cells = (arcs) => arcs.split(' ').map((arc) => arc.split('-').map(Number));

test('the lesson on the assignment bound', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'assignment');
  await exercise('assign').clickCells(cells('1-2 3-2'));
  await exercise('assign').press('Check');
  await exercise('assign').expectRefused('in column 2');
  await exercise('assign').move('1-2-1 3-4-5-6-7-8-3');
  await exercise('assign').expectRight('{1, 2} and {3, 4, 5, 6, 7, 8}');
  await exercise('take-off').move('5 1 3 1 2 2 3 1');
  await exercise('take-off').expectRefused('negative');
  await exercise('take-off').moves('2 1 3 1 2 2 3 1', '2 0 0 0 0 0 0 0');
  await exercise('tour-cost').type(21);
  await exercise('tour-cost').expectWrong('only what is left');
  await exercise('tour-cost').type(38);

  await exercise('crowded').move(['1 2 4 5 7', '7']);
  await exercise('crowded').expectRefused('6→4');
  // Not the lines that the lesson goes on with, and just as right.
  await exercise('crowded').move(['1 2 4 5 6', '7 8']);
  await exercise('way-out').move(1);
  await exercise('augment').clickCells(cells('3-7 8-7 8-1'));
  await exercise('augment').press('Check');
  await exercise('augment').expectRight('at 21');
  await exercise('whole').moves('6 6 8 4 5 4', '0 2 0 0 6 0');
  await expectFinished(1);
});

test('the lesson on subtours', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'subtours');
  await exercise('children').moves('3-1');
  await exercise('children').move('2-3');
  await exercise('children').expectRefused('must also force 3→1');
  await exercise('children').moves(['2-3', '3-1'], ['1-2', '2-3-1']);
  await exercise('children').expectRight('exactly one child');
  const out = (city) => [4, 5, 6, 7, 8].map((to) => `${city}-${to}`).join(' ');
  await exercise('leaving').moves('1-2 1-3', `2-1 2-3 ${out(1)}`, `3-1 3-2 ${out(1)} ${out(2)}`);
  await page.getByRole('radio', { name: 'BR4' }).click();
  await expect(page.getByText('Child 3: 3600 tours')).toBeVisible();

  await exercise('symmetry').choose('goes wrong');
  await exercise('symmetry').expectWrong('exact');
  await exercise('symmetry').choose('arc back');
  await exercise('whole').press('Begin');
  await exercise('whole').moves('5 2 1 5 2 4');
  await expectFinished(2);
});

test('the lesson on Little’s method', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'little');
  await exercise('reduce').moves('16 1 0 16 5 5', '5 0 0 0 0 0');
  await exercise('penalties').moves('10 1 5 1 0 2 0 9 2', '1-4');
  await exercise('children').moves('4-1', [58, 49]);
  await exercise('closer').type(2);
  await exercise('second').moves('1 0 0 0 0', '16 5 2 2 0 9 2', '2-1');
  await exercise('second').move('1-2');
  await exercise('second').expectRefused(/2\s*→\s*1\s*→\s*4/);
  await exercise('second').moves('4-2', [65, 51]);
  await exercise('finish').stepToEnd();
  await exercise('first-tour').choose('with 64.');
  await exercise('whole').press('Begin');
  await exercise('whole').moves('5 4 4 3 2 4');
  await expectFinished(1);
});

test('the first lesson on Balas and Christofides', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'balas-christofides-1');
  await exercise('reach').click(1, 2);
  await exercise('reach').press('Check');
  await exercise('reach').expectRefused('2→3');
  await exercise('reach').click(3, 7, 8);
  await exercise('reach').press('Check');
  await exercise('least').move(3);
  await exercise('least').expectRefused('8→6');
  await exercise('least').move(2);
  await exercise('closed').moves('4 5 6', 3);
  await exercise('lines').move('1 2 3');
  await exercise('lines').expectRefused('3→7');
  await exercise('lines').moves(['1 2', '1'], 1);
  await exercise('clash').choose('Row 8');
  await exercise('clash').expectWrong('8→6');
  await exercise('clash').choose('Neither');

  await exercise('pivot').move(3);
  await exercise('pivot').expectRefused('still join');
  await exercise('pivot').moves(6, 1);
  // A click on city 1, to close the tour, keeps it.
  await exercise('tour').click(1, 2, 3, 7, 8, 6, 4, 5, 1);
  await exercise('tour').press('Check');
  await exercise('tour').expectRight('26');

  await exercise('twice').type(46);
  await exercise('twice').expectWrong('in L already');
  await exercise('twice').type(43);
  await exercise('whole').press('Begin');
  await exercise('whole').showAll();
  await expect(page.getByText('gives only μ = 1')).toBeVisible();
  await expectFinished();
});

test('the second lesson on Balas and Christofides', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'balas-christofides-2');
  const tick = async (name, ...places) => {
    for (const place of places) await exercise(name).box.getByRole('checkbox').nth(place).click();
    await exercise(name).press('Check');
  };
  await tick('which-slack', 0, 1, 2);
  await exercise('which-slack').expectRefused('2 times');
  await tick('which-slack', 0);
  await exercise('tight').click(1, 2, 3);
  await exercise('tight').press('Check');
  await exercise('tight').expectWrong('1→4 and 3→6');
  await exercise('tight').click(4, 5);
  await exercise('tight').press('Check');

  await exercise('trade').slide('δ', 7);
  await exercise('trade').expectWrong('negative');
  await exercise('trade').slide('δ', 5);
  await exercise('trade').expectRight('L = 36');

  await exercise('procedure-5').type(2);
  await exercise('procedure-5').expectWrong('marked entry');
  await exercise('procedure-5').type(1);
  await tick('which-bypass', 0, 1, 3);
  await exercise('procedure-6').type(9);
  await exercise('reduce').move('1-2');
  await exercise('reduce').expectRefused('must stay');
  await exercise('reduce').move('1-4 1-5 2-1 2-4 2-5 2-6 2-7');
  await exercise('sets').clickCells(cells('6-2'), 0);
  await exercise('sets').clickCells(cells('6-2'), 1);
  await exercise('sets').expectWrong('cannot pay 14');
  await exercise('sets').clickCells(cells('6-3 6-5 7-3 7-4'), 1);
  await exercise('sets').expectRight('2 and 5 arcs');

  await exercise('why-br9').choose('any of these');
  await exercise('why-br9').expectWrong('other child');
  await exercise('why-br9').choose('from both sets costs');
  await expect(page.getByText('BR9 was used in')).toBeVisible();
  await expectFinished(1);
});
