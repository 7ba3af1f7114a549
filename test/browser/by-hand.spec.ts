import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { writeFragment } from '#formats/saved-run/link';
import { LITTLE_EXAMPLE } from '#problem/worked-examples';
import { HOMEWORK, TWO_TRIANGLES } from '../support/homework';
import { button, expectAccessible, openWorkbench, region, trail } from './pages';

const yours = (page) => region(page, 'Your move');
const said = (page, text) => expect(yours(page)).toContainText(text);
const explained = (page, text) => expect(region(page, 'Explanation')).toContainText(text);
const choose = (page, name) => button(yours(page), name).first().click();

/** Types into the question that has the keys, once it is asked. */
async function answer(page, question, keys) {
  await said(page, question);
  await expect(yours(page).locator('input:focus')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+a');
  for (const [place, text] of keys.split('\t').entries()) {
    if (place > 0) await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  await page.keyboard.press('Enter');
}

async function start(page, problem, method, settings) {
  await page.goto(
    `./${await writeFragment({ spec: { problem, method, settings, byHand: true } })}`,
  );
  await choose(page, 'Start');
}

/** The middle of a cell of the matrix, or with row or column 0, of a heading. Cities count from 1. */
async function cell(page, row, column) {
  const texts = region(page, 'Matrix').locator('svg text');
  const centres = async (city) =>
    texts.evaluateAll(
      (all, label) =>
        all
          .filter(({ textContent }) => textContent === label)
          .map((text) => text.getBoundingClientRect())
          .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 })),
      String(city),
    );
  const [left] = (await centres(row || column)).sort((one, other) => one.x - other.x);
  const [top] = (await centres(column || row)).sort((one, other) => one.y - other.y);
  return row === 0 ? [top.x, top.y] : column === 0 ? [left.x, left.y] : [top.x, left.y];
}

const click = async (page, row, column) => page.mouse.click(...(await cell(page, row, column)));

for (const [alpha, length, bound] of [
  ['2', '19', '85'],
  ['1', '19/2', '108'],
]) {
  test(`homework is checked in twelve actions, at α = ${alpha}`, async ({ page }) => {
    await openWorkbench(page);
    const matrix =
      'x,12,19,31,22,17\n12,x,15,37,21,28\n19,15,x,50,36,35\n31,37,50,x,20,21\n22,21,36,20,x,25\n17,28,35,21,25,x';
    const paste = (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    };
    const field = (name) => yours(page).getByLabel(name, { exact: true });
    const typing = (name, text) => [
      async () => (await expect(field(name)).toBeFocused(), page.keyboard.type(text)),
      () => page.keyboard.press('Enter'),
    ];
    const [typeLength, enter] = typing('t', length);
    const actions = [
      async () => (
        await page.evaluate(paste, matrix),
        expect(button(page, 'Problem: Pasted problem')).toBeVisible()
      ),
      () => button(page, 'By hand').click(),
      ...typing('Upper bound U', '125'),
      () => choose(page, 'Skip to L'),
      ...typing('L', '106'),
      typeLength,
      ...(alpha === '2' ? [] : [() => field('α').fill(alpha)]),
      enter,
      ...typing('L', bound),
    ];
    expect(actions.length).toBeLessThanOrEqual(12);
    for (const action of actions) await action();
    await said(page, `L = ${bound}.`);
    await expect(region(page, 'Ascent').getByRole('row').last()).toContainText(bound);
  });
}

test('Held–Karp: every move, with a reload, an undo and an export on the way', async ({ page }) => {
  await page.goto(
    `./${await writeFragment({ spec: { problem: HOMEWORK, method: 'held-karp', byHand: true } })}`,
  );
  await yours(page).getByLabel('Special city').selectOption('0');
  await yours(page).getByLabel('Upper bound U').fill('125');
  await choose(page, 'Start');
  await said(page, '6 more edges');
  // The second click comes while the first is still being judged.
  for (const at of [await cell(page, 4, 5), await cell(page, 1, 2)]) await page.mouse.click(...at);
  await answer(page, '4 more edges', '4-6 5-6');
  await said(page, 'would close a cycle with');
  await expect(region(page, 'Graph')).toContainText('in question');
  await expectAccessible(page);
  await answer(page, '4 more edges', '4-6-1-2-3, 2-5');
  await answer(page, 'degree d', '2 3 1 2 2 2');
  await answer(page, 'What bound L', '106');
  await answer(page, 'next step', '19');
  await answer(page, 'new multipliers', '0 -19 19 0 0 0');
  await said(page, 'moved the wrong way');
  await choose(page, 'Show me');
  await answer(page, 'new weights', '31');
  await said(page, 'Build a lightest');

  await expect
    .poll(() => page.evaluate(() => localStorage['tourbound.run']))
    .toContain('"weights"');
  await page.reload();
  await explained(page, 'Each edge now weighs');
  await choose(page, 'Undo');
  await said(page, 'new weights');
  await choose(page, 'Own π');
  await yours(page).getByLabel('π of 2').fill('3');
  await yours(page).getByLabel('π of 3').fill('0');
  await choose(page, 'Check');
  await choose(page, 'Skip to L');
  await answer(page, 'What bound L', '115');
  await said(page, 'must be taken off again');
  await answer(page, 'What bound L', '109');
  await choose(page, 'Branch');
  await yours(page).getByRole('radio', { name: 'BR8' }).click();
  await yours(page).getByLabel('Two edges').fill('2-3, 2-5');
  await choose(page, 'Check');
  await said(page, '3 nodes are open');

  await button(page, 'Export').click();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: /Every step/ }).click();
  const solution = await readFile(await (await saving).path(), 'utf8');
  const holds = (text) => solution.includes(text);
  expect(['These multipliers are your own', 'Node 2 ›', 'Optimal tour'].map(holds)).toEqual([
    true,
    false,
    false,
  ]);
  await page.keyboard.press('Escape');

  await choose(page, 'Let the solver go on');
  await said(page, 'The solver is making the moves');
  await button(page, 'Run to end').click();
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 113');
  await expect(region(page, 'Ascent').getByRole('row').last()).toContainText('109');
});

test('filtering: marginal and replacement costs, and remove, force or keep', async ({ page }) => {
  await start(page, HOMEWORK, 'benchimol', { upperBound: 125, upperBoundIs: 'known' });
  await choose(page, 'Skip to L');
  await answer(page, 'What bound L', '106');
  await choose(page, 'Filter an edge');
  for (const [row, column, rise, wrong, right, outcome] of [
    [3, 4, '29', 'Force it', 'Remove it', 'it is removed'],
    [2, 3, '20', 'Remove it', 'Force it', 'it is forced'],
    [5, 6, '4', 'Remove it', 'Keep it free', 'stays free'],
  ]) {
    await said(page, 'Choose an edge');
    await click(page, row, column);
    await answer(page, 'Choose an edge', rise);
    await choose(page, wrong);
    await expect(yours(page).locator('[data-right=false]')).toBeVisible();
    await choose(page, right);
    await explained(page, outcome);
  }
});

test('assignment: reductions, lines, a dual change, the assignment and children; then a tour, pruning and the proof', async ({
  page,
}) => {
  await start(page, LITTLE_EXAMPLE, 'carpaneto-toth');
  await answer(page, 'Reduce the rows', '16 2 0 16 5 5');
  await said(page, 'is only 1');
  await yours(page).getByLabel('row 2').fill('1');
  await choose(page, 'Check');
  await answer(page, 'Reduce the columns', '5 0 0 0 0 0');
  await said(page, 'Cover every zero');
  for (const [row, column] of [
    [4, 0],
    [6, 0],
    [0, 4],
  ])
    await click(page, row, column);
  await choose(page, 'Check');
  await said(page, 'No line covers the zero at 3→6');
  await click(page, 0, 6);
  await choose(page, 'Check');
  await answer(page, 'uncovered entries fall', '1');
  await explained(page, 'becomes 50');
  await choose(page, 'Assign');
  await answer(page, 'cheapest assignment', '1-4-2-1, 3-5-6-3');
  await answer(page, 'Which subtour', '3');
  await answer(page, 'Child 1 of 3', '5-6');
  await answer(page, 'Child 2 of 3', '3-5');
  await said(page, 'must also force 5→6');
  await yours(page).getByLabel('Forces').fill('5-6');
  await choose(page, 'Check');
  await said(page, 'Child 3 of 3');
  await choose(page, 'Show me');
  await choose(page, 'The proof is done');
  await said(page, 'Not yet');

  for (const node of [3, 2, 4]) {
    await yours(page)
      .getByRole('button', { name: `Node ${node}` })
      .click();
    await expect(trail(page)).toContainText(`Node ${node}`);
    if (node === 3) {
      await choose(page, 'Give a tour');
      await answer(page, 'Give any tour', '1 4 3 5 6 2');
      await explained(page, 'costs 63');
      await choose(page, 'Prune');
      await choose(page, 'Prune this node');
      await said(page, 'may still hold');
    }
    await choose(page, 'Skip to L');
    await choose(page, 'Show me');
    await explained(page, 'This assignment uses only zeros');
    if (await button(yours(page), 'Prune').count()) await choose(page, 'Prune');
    await yours(page)
      .getByRole('button', { name: /(Prune|Close) this node/ })
      .click();
  }
  await choose(page, 'The proof is done');
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 63');
});

test('Balas–Christofides: closed sets, other lines than the solver’s, and on to 31', async ({
  page,
}) => {
  await start(page, TWO_TRIANGLES, 'balas-christofides', { upperBound: 35, upperBoundIs: 'known' });
  await choose(page, 'Own u and v');
  await answer(page, 'your own duals', '3 2 4 3 2 1\t0 0 0 0 0 0');
  await explained(page, 'their sum, 15');
  await choose(page, 'Assign');
  await answer(page, 'cheapest assignment', '1-2-3-1 4-5-6-4');
  await answer(page, 'Procedure 1', '1 2');
  await said(page, 'the admissible arc 2→3 leaves it');
  await answer(page, 'Procedure 1', '1 2 3');
  await answer(page, 'can λ be', '6');
  await answer(page, 'Procedure 1', '4 5 6');
  await answer(page, 'can λ be', '7');
  await choose(page, 'There is none');
  await answer(page, 'Procedure 2', '1\t1 3');
  await answer(page, 'can μ be', '3');
  await said(page, 'would make it negative');
  await answer(page, 'can μ be', '1');
  await said(page, 'Your lines are valid. Others would have gained more');
  await choose(page, 'Delete arcs');
  await answer(page, 'can be deleted', '1-6');
  await explained(page, 'uses 1→6');
  await button(page, 'Run to end').click();
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 31');
});

test('Balas–Christofides: Example 2’s articulation point, admissible tour and tight inequalities', async ({
  page,
}) => {
  await openWorkbench(page, '?example=balas-christofides-example');
  await button(page, 'By hand').click();
  await choose(page, 'Start');
  await said(page, 'Reduce the rows');
  while (!(await yours(page).innerText()).includes('Procedure 3')) {
    const before = await region(page, 'Explanation').innerText();
    await choose(page, 'Show me');
    await expect(region(page, 'Explanation')).not.toHaveText(before, { useInnerText: true });
  }
  await answer(page, 'Procedure 3', '6');
  await answer(page, 'can ν be', '1');
  await choose(page, 'Admissible tour');
  await answer(page, 'only admissible arcs', '1 2 3 7 8 6 4 5 1');
  await said(page, 'are tight');
  await choose(page, 'Check');
  await said(page, 'so it is tight');
  for (const box of await yours(page).getByRole('checkbox').all()) await box.check();
  await choose(page, 'Check');
  await choose(page, 'Close this node');
  await choose(page, 'The proof is done');
  await expect(page.getByRole('status')).toHaveText('Optimal tour: 26');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('Little: reductions, penalties, the arc, the arc to strike out and both children', async ({
    page,
  }) => {
    const tap = async (row, column) => page.touchscreen.tap(...(await cell(page, row, column)));
    const fill = async (label, text) => {
      await yours(page).getByLabel(label).pressSequentially(text);
      await button(yours(page), 'Check').tap();
    };
    await start(page, LITTLE_EXAMPLE, 'little-reduction');
    await fill('row 1', '16 1 0 16 5 5');
    await fill('column 1', '5 0 0 0 0 0');
    await fill('penalty of 1→4', '10 1 5 1 0 2 0 9 2');
    await said(page, 'Which zero');
    await tap(1, 4);
    await said(page, 'strike out');
    await tap(4, 1);
    await yours(page).getByLabel('Without 1→4').fill('58');
    await fill('With 1→4', '48');
    await expect(yours(page).getByText('can be reduced further')).toBeInViewport();
    await yours(page).getByLabel('With 1→4').fill('');
    await fill('With 1→4', '49');
    await yours(page).getByRole('button', { name: 'Node 2 ≥ 49' }).tap();
    await expect(yours(page).getByLabel('row 2')).toBeVisible();
    await expect(yours(page).getByLabel('row 1')).toHaveCount(0);
    await expectAccessible(page);
  });
});

test('moves outlast a change of method, and leaving the mode', async ({ page }) => {
  await start(page, HOMEWORK, 'held-karp');
  await answer(page, '6 more edges', '4-5');
  await said(page, '5 more edges');
  await page.getByLabel('Method', { exact: true }).selectOption('little-reduction');
  await said(page, 'What does your exercise give you?');
  await button(page, 'Go back to them').click();
  await said(page, '5 more edges');
  await button(page, 'By hand').click();
  await expect(yours(page)).toHaveCount(0);
  await button(page, 'By hand').click();
  await said(page, '5 more edges');
  await page.goto('./?example=first-proof');
  await page.getByRole('button', { name: /^Problem:/ }).click();
  await expect(page.getByText('By hand: 1 move')).toBeVisible();
});
