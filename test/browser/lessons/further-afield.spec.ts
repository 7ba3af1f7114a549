import { expect, test } from '@playwright/test';
import { openLesson } from './lesson';

test('the lesson on other relaxations', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'other-relaxations');
  await exercise('arborescence').clickCells([[1, 2]]);
  await exercise('arborescence').expectWrong('displaces');
  await exercise('arborescence').press('Start over');
  await exercise('arborescence').clickCells([[1, 5]]);
  await exercise('arborescence').expectRight('25');

  await exercise('walk').click(2, 3, 4, 5);
  await exercise('walk').expectWrong('twice');
  await exercise('walk').click(2, 5, 3, 2);
  await exercise('walk').expectRight('only 24');

  await exercise('window').choose('assignment');
  await exercise('window').expectWrong('how far along');
  await exercise('window').choose('n-path');
  await exercise('whole').moves('4-1 3-2 2-3 5-4 3-5', '2 3');
  await exercise('whole').move('1-2');
  await exercise('whole').expectRefused('another arc into {2, 3} adds less');
  await exercise('whole').moves('5-3', '2 3 5', '4-2', '2 3 4 5', '1-2');
  await exercise('whole').reply('There is none');
  await exercise('whole').moves(27);
  await exercise('whole-walk').moves('9 12 10 14', '14 12 20 16', '14 17 21 16', '19 17 22 21', 26);
  await exercise('whole-walk').click(1, 2, 3, 2, 3);
  await exercise('whole-walk').press('Check');
  await exercise('whole-walk').expectRefused('costs 27');
  await exercise('whole-walk').moves('1 3 2 3 2 1');
  await expectFinished();
});

test('the lesson on cutting planes', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'cutting-planes');

  await exercise('stronger').choose('every assignment');
  await exercise('stronger').expectWrong('twice');
  await exercise('stronger').choose('can be made');

  await exercise('subtour-cut').click(1, 2);
  await exercise('subtour-cut').press('Check');
  await exercise('subtour-cut').expectWrong('obeyed already');
  await exercise('subtour-cut').click(3);
  await exercise('subtour-cut').press('Check');
  await expect(exercise('subtour-cut').box).toContainText('Lower bound 256');

  await exercise('handle').click(5, 7);
  await exercise('handle').press('Check');
  await exercise('handle').expectWrong('only 0.5');
  await exercise('handle').click(9);
  await exercise('handle').press('Check');
  await exercise('handle').expectRight('Exactly 3');

  await expect(page.getByText('risen from 256 to 257')).toBeVisible();
  await exercise('whole').moves('1-2-3-1 4-5-6-7-4', 29);
  await exercise('whole-cut').moves('4 5 6 7', 35);
  await exercise('whole-cut').reply('There is none');
  await exercise('whole-cut').move(['3 5 6', '2-3 4-5']);
  await exercise('whole-cut').expectRefused('must be odd');
  await exercise('whole-cut').moves(['3 5 6', '2-3 4-5 6-7'], 37);
  await expectFinished();
});

test('the lesson on other problems', async ({ page }) => {
  const { exercise, expectFinished } = await openLesson(page, 'other-problems');
  await exercise('depot').type(10);
  await exercise('depot').expectWrong('come back');
  await exercise('depot').type(20);

  await exercise('tolls').slide('π of city 2', 3);
  await exercise('tolls').expectWrong('reward one with too few');
  await exercise('tolls').slide('π of city 2', -3);
  await exercise('tolls').slide('π of city 4', 3);
  await exercise('tolls').expectRight('111');

  for (const job of [2, 4, 3, 1]) await exercise('order').press(`Job ${job}`);
  await exercise('order').expectWrong('costs 20');
  for (const job of [4, 3, 1, 2]) await exercise('order').press(`Job ${job}`);
  await exercise('order').expectRight('8');

  await exercise('price').choose('Job 3');
  await exercise('price').expectWrong('never runs');
  await exercise('price').choose('Job 1');

  const table = page.getByRole('group', { name: 'Your own jobs' });
  await table.getByLabel('Duration of job 2').fill('<b>');
  await expect(table.getByRole('alert')).toHaveText(
    'The duration of job 2 must be a whole number from 1 to 50.',
  );
  await table.getByLabel('Duration of job 2').fill('5');
  await expect(table).toContainText('Best order: fines of 10');
  await table.getByRole('button', { name: 'Add a job' }).click();
  await expect(table.getByRole('img', { name: /^Best order.*job 5/ })).toBeVisible();

  await exercise('prices').slide('Price of task 1', 2);
  await exercise('prices').expectWrong('nobody takes');
  await exercise('prices').slide('Price of task 1', 0);
  await exercise('prices').slide('Price of task 2', 2);
  await exercise('prices').slide('Price of task 3', 4);
  await exercise('prices').expectRight('costs 16');

  await exercise('closes').choose('good enough');
  await exercise('closes').expectWrong('two triangles');
  await exercise('closes').choose('never need');
  await exercise('whole').moves('1-2 1-3 1-4 1-5 3-4-5-6', 129, '0 -2 0 2 2 -2', 7);
  await exercise('whole').moves('1-2 1-3 1-4 1-6 2-3 4-5-6', 133);
  await expectFinished();
});
