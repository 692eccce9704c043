import { once } from 'node:events';
import { get } from 'node:http';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020';
import { expect, test } from 'vitest';
import { catalogTag } from '../../src/catalog/marks';
import { editor, FERRY } from '../support/editor';
import { project } from '../support/project';

test('the API needs the token of this run, and its own Host and Origin', async () => {
  const site = project(FERRY);
  const [{ port, token, origin }, other] = [await editor(site, 'locale'), await editor(site, 'locale')];
  const statusOf = async (headers, path = '/api/catalogs') => {
    const [response] = await once(get({ host: '127.0.0.1', port, path, headers, agent: false }), 'response');
    return response.resume().statusCode;
  };
  const own = { Authorization: `Bearer ${token}` };
  const cases = [
    [own, 200],
    [{ ...own, Origin: origin }, 200],
    [{ ...own, Host: `localhost:${port}` }, 200],
    [{}, 401],
    [{ Authorization: `Bearer ${other.token}` }, 401],
    [{ ...own, Host: `example.com:${port}` }, 403],
    [{ ...own, Origin: other.origin }, 403],
    [{ ...own, Origin: 'null' }, 403],
  ];
  for (const [headers, status] of cases)
    expect(await statusOf(headers), JSON.stringify(headers)).toBe(status);
  expect(await statusOf({}, `/api/catalogs?token=${token}`)).toBe(401);
  expect(await statusOf({ Host: 'example.com' }, '/')).toBe(403);
});

test('the page has a strict policy, and no file that needs no token holds it', async () => {
  const { origin, token } = await editor(project(FERRY), 'locale');
  for (const path of ['/', '/page.js', '/page.css', '/icon.svg', '/overlay.js']) {
    const response = await fetch(origin + path);
    expect(response.status).toBe(200);
    expect(response.headers.get('Content-Security-Policy')).toMatch(
      /^default-src 'none'; script-src 'self';/,
    );
    expect(await response.text()).not.toContain(token);
  }
  expect(await (await fetch(`${origin}/overlay.js`)).text()).not.toMatch(/\/api|fetch|XMLHttpRequest/);
});

test('a malformed or oversized request is refused', async () => {
  const { send, find } = await editor(project(FERRY), 'locale');
  const { path, version } = await find('pl.default', 'Ferry to %s');
  const cases = [
    [[path, 'PUT', Buffer.from('{')], 400],
    [[path, 'PUT', { texts: ['a'], needsReview: false }], 400],
    [[path, 'PUT', { version, texts: [1], needsReview: false }], 400],
    [['/catalogs/pl.default/messages?offset=-1'], 400],
    [['/catalogs/pl.default/messages?filter=constructor'], 400],
    [['/catalogs/pl.default/difference'], 400],
    [['/catalogs/fr.default/messages'], 404],
    [['/catalogs/pl.default/messages/__proto__'], 404],
    [['/catalogs/pl.default/sheet?name=a.xlsx', 'POST', Buffer.from('no workbook')], 422],
    [['/catalogs/pl.default/sheet?name=a.csv', 'POST', Buffer.alloc(16 * 2 ** 20 + 1)], 413],
  ];
  for (const [request, status] of cases) expect((await send(...request)).status, request[0]).toBe(status);
});

test('a busy port gets a clear message', async () => {
  const site = project(FERRY);
  const { port } = await editor(site, 'locale');
  const { status, stderr } = site.potsmith('edit', 'locale', '--no-open', '--port', port);
  expect([status, stderr]).toEqual([2, expect.stringMatching(`port ${port} is busy.*\n.*--port 0`)]);
});

test('the description is valid OpenAPI, and every route answers as it says', async () => {
  const site = project(FERRY);
  site.commit('Start');
  const { ask, send, find } = await editor(site, 'locale');
  const api = await ask('/openapi.json');
  expect(await new Validator().validate(structuredClone(api))).toEqual({ valid: true });

  const [ferry, single] = [
    await find('pl.default', 'Ferry to %s'),
    await find('pl.default', 'Buy a single ticket'),
  ];
  const sheet = (await (await send('/catalogs/pl.default/sheet?format=csv')).text()).replace(
    'Prom do %s',
    'Rejs',
  );
  const wording = { texts: ['Rejs'], needsReview: true };
  const [CATALOG, MESSAGE] = ['/catalogs/{catalog}', '/catalogs/{catalog}/messages/{message}'];
  const calls = [
    ['get', '/status'],
    ['get', '/openapi.json'],
    ['get', '/catalogs'],
    ['post', '/catalogs', { locale: 'de' }],
    ['get', '/marks/{mark}'],
    ['get', `${CATALOG}/progress`],
    ['get', `${CATALOG}/messages?at=${single.id}`],
    ['get', `${CATALOG}/sheet`],
    ['post', `${CATALOG}/sheet?name=a.csv`, Buffer.from(sheet)],
    ['get', MESSAGE],
    ...['code', 'elsewhere', 'history'].map((aid) => ['get', `${MESSAGE}/${aid}`]),
    ['get', `${MESSAGE}/suggestions`, undefined, 200, single],
    ['post', `${MESSAGE}/findings`, { texts: ['Rejs'] }],
    ['put', MESSAGE, { version: ferry.version, ...wording }],
    ['put', MESSAGE, { version: ferry.version, ...wording }, 409],
    ['post', `${CATALOG}/messages`, [{ id: single.id, version: single.version, ...wording }]],
    ['get', `${CATALOG}/difference?from=HEAD`],
    ['get', `${CATALOG}/difference?from=nowhere`, undefined, 422],
  ];
  const ajv = new Ajv({ strict: false });
  const faultsOf = (value, { schema }) =>
    ajv.validate({ ...schema, components: api.components }, value) ? [] : ajv.errors;
  const untried = new Set(
    Object.entries(api.paths).flatMap(([path, item]) =>
      Object.keys(item).map((method) => `${method} ${path}`),
    ),
  );
  for (const [method, pattern, body, status = 200, { id } = ferry] of calls) {
    const route = `/api${pattern.split('?')[0]}`;
    const { requestBody, responses } = api.paths[route][method];
    if (body && !Buffer.isBuffer(body))
      expect(faultsOf(body, requestBody.content['application/json'])).toEqual([]);
    const values = {
      catalog: 'pl.default',
      message: id,
      mark: catalogTag({ locale: 'pl', domain: 'default' }) + id,
    };
    const response = await send(
      pattern.replace(/\{(\w+)\}/g, (_, name) => values[name]),
      method.toUpperCase(),
      body,
    );
    expect(response.status, pattern).toBe(status);
    const content = (responses[status] ?? responses.default).content[response.headers.get('Content-Type')];
    expect(content.schema ? faultsOf(await response.json(), content) : [], pattern).toEqual([]);
    untried.delete(`${method} ${route}`);
  }
  expect([...untried]).toEqual([]);
});
