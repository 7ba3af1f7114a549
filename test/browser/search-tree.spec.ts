import { expect, test } from '@playwright/test';
import { generate } from '#problem/generators';
import { optimum } from '../support/dynamic-programme';
import { treeOf } from '../support/trees';
import { openRun } from './open-run';
import { button, expectAccessible, region, runToEnd, trail } from './pages';

const problem = generate('asymmetric', 8, 2);
const short = { problem, method: 'little' };
const endless = { problem: generate('clusters', 60, 1), method: 'little' };
const result = `Optimal tour: ${optimum(problem)}`;
const { log } = await treeOf(short);

const nodes = (page) => page.getByRole('treeitem');
const node = (page, number) => page.getByRole('treeitem', { name: new RegExp(`^Node ${number},`) });
const isIn = (page, number) =>
  expect(trail(page)).toContainText(new RegExp(`Node ${number}(?!\\d)`));

async function finished(page) {
  await openRun(page, short);
  await runToEnd(page, result);
}

async function inspect(page, tab) {
  if ((await button(page, 'Inspect').getAttribute('aria-pressed')) === 'false')
    await button(page, 'Inspect').click();
  await page.getByRole('tab', { name: tab, exact: true }).click();
  return page.getByRole('tabpanel', { name: tab, exact: true });
}

/** Runs on through this many branchings. */
async function branch(page, count) {
  for (let done = 1; done <= count; done++) {
    await page.keyboard.press('b');
    await expect(nodes(page)).toHaveCount(2 * done + 1);
  }
}

test('a click goes into a node, which can be explained, pinned and compared', async ({ page }) => {
  await finished(page);
  await expect(nodes(page)).toHaveCount(log.nodes.length);
  await node(page, 4).click();
  await isIn(page, 4);
  const details = await inspect(page, 'Node');
  await expect(details).toContainText('Node 4. Branched into 2 children');
  await expect(details).toContainText(`from its parent’s ${log.bound(1)}`);
  await expect(details.getByRole('listitem')).toHaveCount(3);
  await button(page, 'Pin').click();
  await expectAccessible(page);
  await node(page, 5).click();
  await isIn(page, 5);
  await button(page, 'Compare with node 4').click();
  await expect(page.getByRole('dialog')).toContainText('Decisions below node 2');
  await expect(page.getByRole('dialog')).toContainText('only here');
  await expectAccessible(page);
});

test('the keys walk the tree, fold it, and go to tours and numbers', async ({ page }) => {
  await finished(page);
  await page.getByRole('tree').focus();
  const [first, second] = log.improvements.map((visit) => log.visits.columns.node[visit] + 1);
  const walk = { Home: 1, ArrowRight: 2, ArrowDown: 3, ArrowUp: 2, ArrowLeft: 1, t: first };
  for (const [key, number] of [...Object.entries(walk), ['t', second], ['Shift+T', first]]) {
    await page.keyboard.press(String(key));
    await isIn(page, number);
    await expect(node(page, number)).toHaveAttribute('aria-selected', 'true');
  }
  await page.keyboard.press('g');
  await expect(page.getByRole('textbox', { name: 'Go to node' })).toBeFocused();
  await page.keyboard.type('99\n');
  await expect(page.getByRole('alert')).toContainText(`from 1 to ${log.nodes.length}`);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('2\n');
  await isIn(page, 2);
  await page.keyboard.press('f');
  await expect(nodes(page)).toHaveCount(3);
  await expect(node(page, 2)).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('f');
  await expect(node(page, 4)).toBeAttached();
});

test('the timeline shows the tree as it was, and the chart goes to a point of the run', async ({
  page,
}) => {
  await finished(page);
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  const [end, tour] = [
    await timeline.boundingBox(),
    await page
      .getByTitle(/^Tour of cost/)
      .first()
      .boundingBox(),
  ];
  await page.mouse.move(end.x, end.y + 5);
  await page.mouse.down();
  await page.mouse.move(tour.x + tour.width / 2, end.y + 5, { steps: 8 });
  await page.mouse.up();
  await expect(trail(page)).toContainText('better tour');
  await expect(nodes(page)).toHaveCount(log.nodeCount(log.improvements[0]));
  await page.getByRole('radio', { name: 'Whole run' }).click();
  const chart = region(page, 'Bounds').getByRole('slider');
  await chart.click({ position: { x: 8, y: 50 } });
  await expect(nodes(page)).toHaveCount(1);
  await chart.press('ArrowRight');
  await expect(nodes(page)).toHaveCount(3);
});

test('the user picks the next node and the branching arc, and undoes both', async ({ page }) => {
  await openRun(page, short);
  await branch(page, 2);
  const open = await inspect(page, 'Open');
  await expect(open.getByRole('rowheader')).toHaveText(['4', '5', '3']);
  await button(page, 'Take next: node 3').click();
  await isIn(page, 3);
  await button(page, 'Undo choice').click();
  await isIn(page, 2);

  const before = await node(page, 4).getAttribute('aria-label');
  await inspect(page, 'Steer');
  const arcs = page.getByRole('combobox', { name: /^Branch node 2 on/ });
  await expect(arcs).toBeVisible();
  const other = (await arcs.getByRole('option').allTextContents()).find(
    (arc) => !before.includes(arc),
  );
  await arcs.selectOption({ label: other });
  await button(page, 'Branch').click();
  await expect(node(page, 4)).toHaveAttribute('aria-label', new RegExp(`forces ${other}`));
  await expectAccessible(page);
  await runToEnd(page, result);
  await button(page, 'Undo choice').click();
  await expect(node(page, 4)).toHaveAttribute('aria-label', before);
});

test('the result states the what-if that it is conditional on', async ({ page }) => {
  await openRun(page, short);
  await inspect(page, 'Steer');
  await button(page, 'Force').click();
  await expect(page.getByRole('list', { name: 'Choices in this run' })).toContainText('1→2');
  await runToEnd(
    page,
    new RegExp(`^Optimal tour: ${optimum({ ...problem, fixedEdges: [[0, 1]] })} .*what-if`),
  );
  await expect(region(page, 'Explanation')).toContainText('forces 1→2');
});

test('a run that stops at its node limit can be inspected in every view', async ({ page }) => {
  await openRun(page, { ...endless, settings: { nodeLimit: 3000 } });
  await runToEnd(page, /^Stopped at the node limit/);
  await expect(await inspect(page, 'Statistics')).toContainText(/\d,\d{3} nodes made/);
  const details = await inspect(page, 'Node');
  for (const [index, name] of ['Icicle', 'By bound', 'Tree'].entries()) {
    await page.getByRole('radio', { name, exact: true }).click();
    await page.getByRole('textbox', { name: 'Go to node' }).fill(String(700 + 600 * index));
    await page.keyboard.press('Enter');
    await expect(node(page, 700 + 600 * index)).toHaveAttribute('aria-selected', 'true');
    await expect(details).toContainText('Decisions from the root');
  }
  await expect(page.getByTitle('Overview')).toBeVisible();
  await button(page, 'Fit the tree').click();
  await expect(page.getByTitle('Overview')).toBeHidden();
});

test('no frame shows the old run once the method is changed in the middle of a race', async ({
  page,
}) => {
  await openRun(page, endless);
  await button(page, 'Run to end').click();
  await expect(region(page, 'Search tree').getByText('folded', { exact: true })).toBeVisible();
  const seen = await page
    .getByRole('combobox', { name: 'Method' })
    .evaluate(async (select: HTMLSelectElement) => {
      select.value = 'held-karp';
      select.dispatchEvent(new Event('change', { bubbles: true }));
      const names = new Set<string>();
      for (let frame = 0; frame < 30 || names.size === 0; frame++) {
        await new Promise(requestAnimationFrame);
        for (const item of document.querySelectorAll('[role=treeitem]'))
          names.add(item.ariaLabel.split(',')[0]);
      }
      return [...names];
    });
  expect(seen).toEqual(['Node 1']);
  await expect(region(page, 'Bounds').getByRole('slider')).toHaveAttribute('aria-valuenow', '1');
});

test('a crashed worker gives a message and a restart, with the problem kept', async ({ page }) => {
  await openRun(page, short);
  await page
    .workers()[0]
    .evaluate(() => void setTimeout(() => reportError(new Error('Out of memory'))));
  await expect(page.getByRole('alert')).toContainText('The solver stopped unexpectedly');
  await button(page, 'Restart the solver').click();
  await expect(page.getByRole('alert')).toBeHidden();
  await runToEnd(page, result);
});
