/** The types of `../api.ts`, as JSON Schema. */

export type Schema = Readonly<Record<string, unknown>>;

export const [TEXT, COUNT, FLAG] = [
  { type: 'string' },
  { type: 'integer', minimum: 0 },
  { type: 'boolean' },
] as const;

export const listOf = (items: Schema): Schema => ({ type: 'array', items });
export const oneOf = (...values: readonly string[]): Schema => ({ type: 'string', enum: values });
export const named = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

/** A name that ends in `?` is optional. */
export function record(fields: Readonly<Record<string, Schema>>): Schema {
  return {
    type: 'object',
    properties: Object.fromEntries(
      Object.entries(fields).map(([name, schema]) => [name.replace('?', ''), schema]),
    ),
    required: Object.keys(fields).filter((name) => !name.endsWith('?')),
    additionalProperties: false,
  };
}

const [TEXTS, MESSAGE, MESSAGES, FINDINGS] = [
  listOf(TEXT),
  named('Message'),
  listOf(named('Message')),
  listOf(named('Finding')),
];
const COUNTS = { translated: COUNT, fuzzy: COUNT, untranslated: COUNT, total: COUNT };
export const WORDING = { texts: TEXTS, needsReview: FLAG };

export const SCHEMAS = {
  Status: record({ name: TEXT, id: TEXT, stamp: TEXT }),
  Catalog: record({ id: TEXT, locale: TEXT, domain: TEXT, file: TEXT, direction: oneOf('ltr', 'rtl') }),
  Progress: record({ ...COUNTS, 'surplus?': record(COUNTS) }),
  Message: record({
    id: TEXT,
    version: TEXT,
    kind: oneOf('text', 'plural', 'list'),
    'context?': TEXT,
    state: oneOf('translated', 'fuzzy', 'untranslated'),
    canReview: FLAG,
    sources: TEXTS,
    'previous?': TEXT,
    'changes?': listOf(record({ part: oneOf('context', 'source', 'plural'), before: TEXT, after: TEXT })),
    'isSurplus?': FLAG,
    fields: listOf(record({ source: TEXT, text: TEXT, 'category?': TEXT, 'examples?': listOf(COUNT) })),
    placeholders: TEXTS,
    notes: TEXTS,
    comments: TEXTS,
    references: TEXTS,
    findings: FINDINGS,
  }),
  Finding: record({ severity: oneOf('error', 'warning'), code: TEXT, text: TEXT, 'field?': COUNT }),
  Page: record({
    total: COUNT,
    messages: MESSAGES,
    'at?': record({ index: COUNT, 'previous?': TEXT, 'next?': TEXT }),
  }),
  Save: record({ id: TEXT, version: TEXT, ...WORDING, 'comments?': TEXTS }),
  Snippet: record({ reference: TEXT, line: COUNT, first: COUNT, lines: TEXTS }),
  Elsewhere: record({ catalog: named('Catalog'), ...WORDING }),
  Suggestion: record({ source: TEXT, texts: TEXTS, percent: COUNT }),
  History: record({
    revisions: listOf(record({ commit: TEXT, author: TEXT, date: TEXT, subject: TEXT, ...WORDING })),
    'remark?': TEXT,
  }),
  Difference: record({
    added: MESSAGES,
    removed: MESSAGES,
    changed: listOf(record({ before: MESSAGE, after: MESSAGE })),
  }),
  Preview: record({
    changes: listOf(record({ before: MESSAGE, save: named('Save'), findings: FINDINGS })),
    warnings: listOf(named('Fault')),
  }),
  Fault: record({ code: TEXT, message: TEXT, 'remedy?': TEXT, 'file?': TEXT, 'line?': COUNT }),
  Refusal: record({ error: named('Fault'), 'current?': MESSAGES }),
};

/** Whether a request's value suits a schema. It knows the keywords that requests use. */
export function suits(value: unknown, schema: Schema): boolean {
  const {
    $ref,
    type,
    items,
    properties,
    required,
    enum: values,
  } = schema as {
    $ref?: string;
    type?: string;
    items: Schema;
    properties: Record<string, Schema>;
    required: string[];
    enum?: unknown[];
  };
  if ($ref) return suits(value, SCHEMAS[$ref.split('/').at(-1) as keyof typeof SCHEMAS]);
  if (type === 'array') return Array.isArray(value) && value.every((item) => suits(item, items));
  if (type === 'integer') return Number.isSafeInteger(value) && Number(value) >= 0;
  if (type !== 'object') return typeof value === type && (values?.includes(value) ?? true);
  if (typeof value !== 'object' || value === null || !required.every((name) => name in value)) return false;
  return Object.entries(value).every(
    ([name, one]) => Object.hasOwn(properties, name) && suits(one, properties[name] ?? {}),
  );
}
