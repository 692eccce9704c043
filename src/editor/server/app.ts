import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Failure } from '../../diagnostics/diagnostic';
import type { Fault, Refusal } from '../api';
import type { Project } from '../project/project';
import { ownOriginOnly, withHeaders, withToken } from './guard';
import { ROUTES } from './openapi';
import type { Route } from './route';
import { suits } from './schemas';

const MOST_MIB = 16;

const ASSETS = {
  '/': ['index.html', 'text/html'],
  '/page.js': ['page.js', 'text/javascript'],
  '/page.css': ['page.css', 'text/css'],
  '/icon.svg': ['icon.svg', 'image/svg+xml'],
  '/overlay.js': ['overlay.js', 'text/javascript'],
} as const;

/** Any other failure is of a file or a text, and is 422. */
const STATUSES: Readonly<Record<string, number>> = {
  'bad-request': 400,
  'no-token': 401,
  foreign: 403,
  'not-found': 404,
  'body-too-large': 413,
  internal: 500,
  unwritable: 507,
};

export function appFor(project: Project, token: string, port: () => number): Hono {
  const onError = () => refusal({ code: 'body-too-large', message: `a request may have ${MOST_MIB} MiB` });
  const app = new Hono()
    .use(withHeaders, ownOriginOnly(port))
    .use('/api/*', withToken(token), bodyLimit({ maxSize: MOST_MIB * 1024 * 1024, onError }))
    .notFound(() => refusal({ code: 'not-found', message: 'there is no such route' }))
    .onError((thrown) =>
      refusal(thrown instanceof Failure ? thrown.diagnostic : { code: 'internal', message: thrown.message }),
    );
  for (const route of ROUTES)
    app.on(route.method, `/api${route.path.replace(/\{(\w+)\}/g, ':$1')}`, (context) =>
      answer(route, context, project),
    );
  for (const [path, [file, type]] of Object.entries(ASSETS))
    app.get(path, (context) =>
      context.body(readFileSync(join(__dirname, 'page', file), 'utf8'), 200, {
        'Content-Type': `${type}; charset=utf-8`,
      }),
    );
  return app;
}

async function answer(route: Route, { req }: Context, project: Project): Promise<Response> {
  const query = req.query();
  for (const [key, schema] of Object.entries(route.query ?? {})) {
    const name = key.replace('?', '');
    const value = query[name];
    const isSound =
      value === undefined ? key !== name : suits(schema.type === 'integer' ? Number(value) : value, schema);
    if (!isSound)
      throw new Failure({ code: 'bad-request', message: `the parameter ${name} is missing or malformed` });
  }
  const body =
    route.body === 'bytes'
      ? Buffer.from(await req.arrayBuffer())
      : route.body && (await req.json().catch(() => undefined));
  if (typeof route.body === 'object' && !suits(body, route.body))
    throw new Failure({ code: 'bad-request', message: 'the body is not as /api/openapi.json describes it' });
  const { catalog = '', message = '', mark = '' } = req.param();
  const value = await route.run({ project, catalog, message, mark, query, body, signal: req.raw.signal });
  return value instanceof Response ? value : Response.json(value);
}

function refusal({ code, message, remedy, file, line }: Fault): Response {
  const body: Refusal = { error: { code, message, remedy, file, line } };
  return Response.json(body, { status: STATUSES[code] ?? 422 });
}
