/** Single measurements of an open page. The functions given to `evaluate` run in it, beside probe.js. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { greatest } from 'd3';
import { writeTsplib } from '#formats/tsplib/write-tsplib';

declare const probe: {
  time(action: () => void): Promise<number>;
  frameRate(seconds: number, eachFrame?: (frame: number) => void): Promise<number>;
};

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export function timeClick(page, name) {
  return button(page, name).evaluate((element) => probe.time(() => element.click()));
}

/** Nothing if the run has ended. */
export function timePause(page) {
  return button(page, 'Pause').evaluateAll(([pause]) => pause && probe.time(() => pause.click()));
}

export function frameRate(page, seconds) {
  return page.evaluate((seconds) => probe.frameRate(seconds), seconds);
}

/** From a click on Run to end until the frame that states the result. */
export function timeToResult(page) {
  return button(page, 'Run to end').evaluate(async (element) => {
    const started = performance.now();
    element.click();
    const status = document.querySelector('[role=status]');
    while (!status.textContent) await new Promise(requestAnimationFrame);
    return performance.now() - started;
  });
}

/** The solving time that the built command reports. */
export function commandSeconds(problem) {
  const file = '.cache/bench-problem.tsp';
  mkdirSync('.cache', { recursive: true });
  writeFileSync(file, writeTsplib(problem));
  return JSON.parse(
    execFileSync(process.execPath, ['dist/cli/main.js', 'solve', file, '--json'], {
      encoding: 'utf8',
    }),
  ).seconds;
}

/** The inspector must be open. */
export async function timeOpening(page, number) {
  const field = page.getByRole('textbox', { name: 'Go to node' });
  await field.fill(String(number));
  return field.evaluate((element) =>
    probe.time(() =>
      element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true })),
    ),
  );
}

/** The slower of two frame rates: under a wheel that turns in every frame, and under a drag. */
export function panAndZoomRate(page) {
  return page.getByRole('tree').evaluate(async (tree) => {
    const { x, y, width, height } = tree.getBoundingClientRect();
    const pointer = {
      clientX: x + width / 2,
      clientY: y + height / 3,
      bubbles: true,
      view: window,
    };
    const zooming = await probe.frameRate(3, (frame) =>
      tree.dispatchEvent(
        new WheelEvent('wheel', { ...pointer, deltaY: frame % 60 < 30 ? -40 : 40 }),
      ),
    );
    tree.dispatchEvent(new WheelEvent('wheel', { ...pointer, deltaY: -500 }));
    await probe.frameRate(0.3);
    tree.dispatchEvent(new MouseEvent('mousedown', pointer));
    const panning = await probe.frameRate(3, (frame) => {
      const clientX = pointer.clientX + 200 * Math.sin(frame / 10);
      window.dispatchEvent(new MouseEvent('mousemove', { ...pointer, clientX }));
    });
    window.dispatchEvent(new MouseEvent('mouseup', pointer));
    return Math.min(zooming, panning);
  });
}

/** How often the explanation's text changes, a second. */
export function pictureRate(page, seconds) {
  return page.getByRole('region', { name: 'Explanation' }).evaluate(async (region, seconds) => {
    let [last, changes] = [region.textContent, 0];
    await probe.frameRate(seconds, () => {
      changes += Number(region.textContent !== last);
      last = region.textContent;
    });
    return changes / seconds;
  }, seconds);
}

/**
 * The process that holds the page and its worker: its resident size, and that size less Chromium's
 * own files, which all tabs share. Only Linux tells the two apart.
 */
export async function megabytes(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const sizes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => kibibytesOf(id));
  const [resident, files] = greatest(sizes, ([resident]) => resident);
  return { resident: (resident * 1024) / 1e6, own: ((resident - files) * 1024) / 1e6 };
}

function kibibytesOf(id) {
  if (process.platform !== 'linux')
    return [Number(execFileSync('ps', ['-o', 'rss=', '-p', String(id)], { encoding: 'utf8' })), 0];
  const status = readFileSync(`/proc/${id}/status`, 'utf8');
  return [/VmRSS:\s*(\d+)/, /RssFile:\s*(\d+)/].map((field) => Number(field.exec(status)[1]));
}
