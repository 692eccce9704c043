import { VERSION } from '../../system/version';
import { CATALOG_ROUTES } from './catalog-routes';
import { MESSAGE_ROUTES } from './message-routes';
import type { Route } from './route';
import { named, SCHEMAS, type Schema, TEXT } from './schemas';

export const ROUTES: readonly Route[] = [
  ...CATALOG_ROUTES,
  ...MESSAGE_ROUTES,
  {
    method: 'get',
    path: '/openapi.json',
    summary: 'This description',
    answer: { type: 'object' },
    run: description,
  },
];

const REFUSALS = [
  '400: a malformed request',
  '401: no token, or a wrong one',
  '403: a foreign Host or Origin',
  '404: no such catalog or message',
  '409: a conflict, with the messages as they now are',
  '413: a body over the limit',
  '422: a file or a text that cannot be worked with',
  '507: the file cannot be written',
];

const json = (schema: Schema) => ({ 'application/json': { schema } });

function description() {
  const paths: Record<string, object> = {};
  for (const route of ROUTES)
    paths[`/api${route.path}`] = { ...paths[`/api${route.path}`], [route.method]: operationOf(route) };
  return {
    openapi: '3.1.0',
    info: { title: "potsmith's editor", version: VERSION },
    security: [{ token: [] }],
    paths,
    components: { schemas: SCHEMAS, securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
}

function operationOf({ path, summary, query = {}, body, answer }: Route) {
  const content = Array.isArray(answer)
    ? Object.fromEntries(answer.map((type) => [type, {}]))
    : json(answer as Schema);
  return {
    summary,
    parameters: [
      ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
        name,
        in: 'path',
        required: true,
        schema: TEXT,
      })),
      ...Object.entries(query).map(([name, schema]) => ({
        name: name.replace('?', ''),
        in: 'query',
        required: !name.endsWith('?'),
        schema,
      })),
    ],
    requestBody: body && {
      required: true,
      content: body === 'bytes' ? { 'application/octet-stream': {} } : json(body),
    },
    responses: {
      200: { description: 'Done', content },
      default: { description: REFUSALS.join('; '), content: json(named('Refusal')) },
    },
  };
}
