import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '#problem/input-error';
import { DEFAULT_PORT } from './arguments';

const HOST = '127.0.0.1';
/** How many ports from the default are tried before the system is asked for any. */
const TRIES = 20;

/** Serves the folder `site`, and nothing outside it. Returns the address. */
export async function serve(site: URL, port?: number): Promise<string> {
  if (!existsSync(new URL('index.html', site)))
    throw new InputError('The app is not built yet. Run "npm run build".');
  // `dev` looks each file up when it is asked for, so a rebuild needs no restart.
  const files = sirv(fileURLToPath(site), { dev: true, etag: true });
  const server = createServer((request, response) => {
    try {
      files(request, response);
    } catch {
      // A path that the file system refuses to look up must not end the server.
      response.writeHead(400).end();
    }
  });
  const defaults = Array.from({ length: TRIES }, (_, offset) => DEFAULT_PORT + offset);
  for (const candidate of port === undefined ? [...defaults, 0] : [port]) {
    try {
      await once(server.listen(candidate, HOST), 'listening');
      return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== 'EADDRINUSE') throw new InputError(`Cannot use port ${candidate}: ${message}`);
    }
  }
  throw new InputError(`Port ${port} is in use. Choose another, or --port 0 for any free one.`);
}
