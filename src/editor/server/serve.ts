import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Failure } from '../../diagnostics/diagnostic';
import { errorCode } from '../../diagnostics/system-failure';
import type { Project } from '../project/project';
import { appFor } from './app';

/** The same for each run, so that a development page can name the overlay. */
const USUAL_PORT = 7468;

/** Serves until the process ends. Gives the page's address, whose token no server log or referrer sees. Throws `Failure`. */
export async function serve(project: Project, wanted = USUAL_PORT): Promise<string> {
  const token = randomBytes(24).toString('base64url');
  const port = (): number => (server.address() as AddressInfo).port;
  const server = createServer(
    getRequestListener(appFor(project, token, port).fetch, { overrideGlobalObjects: false }),
  );
  try {
    await once(server.listen(wanted, '127.0.0.1'), 'listening');
  } catch (thrown) {
    const message =
      errorCode(thrown) === 'EADDRINUSE'
        ? `port ${wanted} is busy`
        : `cannot listen on port ${wanted}: ${errorCode(thrown)}`;
    throw new Failure({
      code: 'port',
      message,
      remedy: 'is the editor open already? Name another with --port, or take any with --port 0',
    });
  }
  return `http://127.0.0.1:${port()}/#token=${token}`;
}
