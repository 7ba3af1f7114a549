import { expect, test } from '@playwright/test';
import { openLesson } from './lesson';

const cells = (arcs) => arcs.split(' ').map((arc) => arc.split('-').map(Number));

test('the lesson on the assignment bound', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'assignment');
  await exercise('assign').clickCells(cells('1-2 3-2'));
  await exercise('assign').expectWrong('only one arc may enter city 2');
  await exercise('assign').clickCells(cells('2-1 3-4 4-5 5-6 6-3'));
  await exercise('assign').expectRight('{1, 2} and {3, 4, 5, 6}');

  await exercise('take-off').clickCells(cells('1-2'));
  await exercise('take-off').expectWrong('negative');
  await exercise('take-off').clickCells(cells('1-3 2-1 3-2 4-5 5-1 6-2 1-4 4-6'));
  await exercise('take-off').expectRight('27 cheaper');

  await exercise('tour-cost').type(34);
  await exercise('tour-cost').expectWrong('only what is left');
  await exercise('tour-cost').type(61);

  await exercise('crowded').clickCells(cells('2-3 3-4'));
  await exercise('crowded').press('Check');
  await exercise('crowded').expectWrong('as many columns');
  await exercise('crowded').click(3, 5);
  await exercise('crowded').press('Check');
  await exercise('crowded').expectRight('{2, 5}');

  await exercise('way-out').clickCells(cells('6-5'));
  await exercise('way-out').expectWrong('crowded rows');
  await exercise('way-out').clickCells(cells('5-6'));

  const press = async (...names) => {
    for (const name of names) await exercise('children').press(new RegExp(`Child ${name}`));
  };
  await press('1, 3→2', '2, 1→3');
  await exercise('children').expectWrong('No child holds');
  // Not the order of BR3, and just as right.
  await press('2, 1→3', '2, 1→3', '1, 2→1', '3, 3→2');
  await exercise('children').expectRight('exactly one child');

  await page.getByRole('radio', { name: 'BR4' }).click();
  await expect(page.getByText('Child 3: 72 tours')).toBeVisible();

  await exercise('symmetry').choose('goes wrong');
  await exercise('symmetry').expectWrong('exact');
  await exercise('symmetry').choose('arc back');
  await expectFinished();
});

test('the first lesson on Balas and Christofides', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'balas-christofides-1');
  await exercise('reach').click(1, 2, 3);
  await exercise('reach').press('Check');
  await exercise('reach').expectWrong('3→7 leads on');
  await exercise('reach').click(7, 8);
  await exercise('reach').press('Check');

  await exercise('least').clickCells(cells('2-6'));
  await exercise('least').expectWrong('for less');
  await exercise('least').clickCells(cells('8-6'));
  await exercise('least').expectRight('rises to 19');

  await exercise('closed').click(7, 8);
  await exercise('closed').press('Check');
  await exercise('closed').expectWrong('8→6');
  await exercise('closed').press('Clear');
  await exercise('closed').click(4, 5, 6);
  await exercise('closed').press('Check');
  await exercise('closed').expectRight('rises to 22');

  await exercise('lines').clickCells(cells('1-2 2-3 3-1'));
  await exercise('lines').expectWrong('3→7');
  await exercise('lines').clickCells(cells('3-1'));
  await exercise('lines').expectRight('μ = 1');

  await exercise('clash').choose('Row 8');
  await exercise('clash').expectWrong('8→6');
  await exercise('clash').choose('Neither');

  await exercise('pivot').click(3);
  await exercise('pivot').expectWrong('together');
  await exercise('pivot').click(6);

  await exercise('tour').click(2, 4);
  await exercise('tour').expectWrong('not admissible');
  await exercise('tour').click(2, 3, 7, 8, 6, 4, 5);
  await exercise('tour').expectRight('26');

  await exercise('twice').type(46);
  await exercise('twice').expectWrong('in L already');
  await exercise('twice').type(43);
  await expectFinished();
});

test('the second lesson on Balas and Christofides', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'balas-christofides-2');
  await exercise('which-slack').choose('{4, 5}');
  await exercise('which-slack').expectWrong('tight');
  await exercise('which-slack').choose('{1, 2, 3}');

  await exercise('tight').click(1, 2, 3);
  await exercise('tight').press('Check');
  await exercise('tight').expectWrong('1→4 and 3→6');
  await exercise('tight').click(4, 5);
  await exercise('tight').press('Check');

  await exercise('trade').slide('δ', 7);
  await exercise('trade').expectWrong('negative');
  await exercise('trade').slide('δ', 5);
  await exercise('trade').expectRight('L = 36');

  await page.getByRole('radio', { name: 'Procedure 6' }).click();
  await expect(page.getByText('H costs 333')).toBeVisible();

  await exercise('reduce').slide('Delete from', 2);
  await exercise('reduce').press('Check');
  await exercise('reduce').expectWrong('might still beat 51');
  await exercise('reduce').slide('Delete from', 7);
  await exercise('reduce').press('Check');

  await exercise('sets').clickCells(cells('6-2'), 0);
  await exercise('sets').clickCells(cells('6-2'), 1);
  await exercise('sets').expectWrong('cannot pay 14');
  await exercise('sets').clickCells(cells('6-2 6-3 6-5 7-3 7-4'), 1);
  await exercise('sets').expectRight('2 and 5 arcs');

  await exercise('why-br9').choose('any of these');
  await exercise('why-br9').expectWrong('other child');
  await exercise('why-br9').choose('from both sets costs');
  await expectFinished();
});
