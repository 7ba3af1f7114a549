import '@fontsource-variable/source-sans-3/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '#views/base.css';
import '#views/theme.css';
import { App } from './shell/app';
import { routeOf } from './shell/route';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no root element.');

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// After the first screen, whose downloads come first. An embedded figure stores nothing.
if (!routeOf(location.search).embedded) {
  window.addEventListener('load', () => {
    setTimeout(() => void import('./shell/offline').then(({ keepOffline }) => keepOffline()), 500);
  });
}
