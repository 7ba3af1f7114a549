import '@fontsource-variable/source-sans-3/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../views/base.css';
import '../views/theme.css';
import { App } from './shell/app';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no root element.');

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
