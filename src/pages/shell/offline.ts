import highsUrl from 'highs/runtime?url';
import { registerSW } from 'virtual:pwa-register';
import { showNotice } from '#store/messages';

/** A visitor who stays this long gets HiGHS stored too, so that every method works offline. */
const STAY_MILLISECONDS = 20_000;
const RELEASE_CHECK_MILLISECONDS = 60 * 60 * 1000;

/** Stores the site for use without a network, and offers each new release when it is ready. */
export function keepOffline(): void {
  const update = registerSW({
    immediate: true,
    onNeedRefresh: () =>
      showNotice('A new release of Tourbound is ready. Your work is kept.', {
        label: 'Reload',
        run: () => void update(),
      }),
    onRegisteredSW(_url, registration) {
      if (!registration) return;
      // Without a network both of these fail, and are simply tried again another time.
      setInterval(() => registration.update().catch(() => {}), RELEASE_CHECK_MILLISECONDS);
      setTimeout(() => storeHighs().catch(() => {}), STAY_MILLISECONDS);
    },
  });
}

async function storeHighs(): Promise<void> {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  if (connection?.saveData) return;
  await navigator.serviceWorker.ready;
  if (!(await caches.match(highsUrl)))
    await (await fetch(highsUrl, { priority: 'low' })).arrayBuffer();
}
