import highsUrl from 'highs/runtime?url';
import { registerSW } from 'virtual:pwa-register';
import { showNotice } from '#store/messages';

/** A visitor who stays this long gets HiGHS stored too, so that every method works offline. */
const STAY_MILLISECONDS = 20_000;
const RELEASE_CHECK_MILLISECONDS = 60 * 60 * 1000;
/** A request that the old release is still answering holds the new one back. The page then reloads, and offers it again. */
const TAKEOVER_MILLISECONDS = 10_000;

const EARLIER_RELEASE = 'tourbound-release-';
const EARLIER_RELEASES_KEPT = 3;

/** Stores the site for use without a network, and offers each new release when it is ready. */
export function keepOffline(): void {
  registerSW({
    immediate: true,
    onNeedRefresh: () =>
      showNotice('A new release of Tourbound is ready. Your work is kept.', {
        label: 'Reload',
        run: () => void takeRelease(),
      }),
    // Left to itself, the plugin reloads every tab but one that is on its first visit.
    onNeedReload() {},
    onRegisteredSW(_url, registration) {
      if (!registration) return;
      // Without a network both of these fail, and are simply tried again another time.
      setInterval(() => registration.update().catch(() => {}), RELEASE_CHECK_MILLISECONDS);
      setTimeout(() => storeHighs().catch(() => {}), STAY_MILLISECONDS);
    },
  });
}

/** Reloads this tab alone. Another tab may have let the new release in already. */
async function takeRelease(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (waiting) {
    // With no room for the copy, other tabs may have to reload too.
    await keepPresentFiles().catch(() => {});
    await new Promise<void>((resolve) => {
      const check = (): void => void (/activated|redundant/.test(waiting.state) && resolve());
      waiting.addEventListener('statechange', check);
      waiting.postMessage({ type: 'SKIP_WAITING' });
      check();
      setTimeout(resolve, TAKEOVER_MILLISECONDS);
    });
  }
  location.reload();
}

/** The new release deletes the old one's files, which tabs that stay on it have yet to load. */
async function keepPresentFiles(): Promise<void> {
  const { scope } = await navigator.serviceWorker.ready;
  const names = await caches.keys();
  const earlier = names.filter((name) => name.startsWith(EARLIER_RELEASE + scope));
  for (const name of earlier.slice(0, 1 - EARLIER_RELEASES_KEPT)) await caches.delete(name);
  const copy = await caches.open(`${EARLIER_RELEASE}${scope} ${Date.now()}`);
  for (const name of names.filter((own) => own.includes('precache') && own.endsWith(scope))) {
    const present = await caches.open(name);
    const assets = (await present.keys()).filter(({ url }) => url.startsWith(`${scope}assets/`));
    await Promise.all(
      assets.map(async (request) => {
        const response = await present.match(request);
        if (response) await copy.put(request, response);
      }),
    );
  }
}

async function storeHighs(): Promise<void> {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  if (connection?.saveData) return;
  await navigator.serviceWorker.ready;
  if (!(await caches.match(highsUrl)))
    await (await fetch(highsUrl, { priority: 'low' })).arrayBuffer();
}
