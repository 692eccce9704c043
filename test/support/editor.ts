import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { bin } from './project';

/** Starts a Node program in a project, until the test ends, with its `node` and `limit` if it has any. Gives the first lines printed. */
export async function started(site, args, count = 1) {
  const [program, ...rest] = [
    ...(site.limit ? ['sh', '-c', `${site.limit}; exec "$0" "$@"`] : []),
    site.node ?? process.execPath,
    ...args,
  ];
  const child = spawn(program, rest, { cwd: site.root, env: site.env });
  const ended = once(child, 'exit');
  const stop = (signal?) => child.kill(signal) && ended;
  onTestFinished(() => stop());
  const lines = [];
  for await (const line of createInterface(child.stdout))
    if (lines.push(line) === count) return { stop, lines };
  throw new Error(`it ended: ${(await child.stderr.toArray()).join('')}`);
}

/** Runs `potsmith edit` on a free port. */
export async function editor(site, ...args) {
  const { stop, lines } = await started(site, [bin('potsmith'), 'edit', '--no-open', '--port', '0', ...args]);
  return { stop, ...clientOf(lines[0]) };
}

export function clientOf(address) {
  const { origin, hash, port } = new URL(address);
  const token = hash.replace('#token=', '');
  const send = (path, method = 'GET', body?) =>
    fetch(`${origin}/api${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}` },
      body: body instanceof Uint8Array ? body : JSON.stringify(body),
    });
  const ask = async (path, method?, body?) => (await send(path, method, body)).json();
  const messages = async (catalog, query = '') =>
    (await ask(`/catalogs/${catalog}/messages?${query}`)).messages;
  /** The message with this source text, with its `path` and a way to `save` over this version of it. */
  const find = async (catalog, source) => {
    const message = (await messages(catalog)).find(({ sources }) => sources[0] === source);
    const path = `/catalogs/${catalog}/messages/${message.id}`;
    const save = (texts, needsReview = false) =>
      send(path, 'PUT', { version: message.version, texts, needsReview });
    return { ...message, path, save };
  };
  return { address, origin, port, token, send, ask, messages, find };
}

const header = (locale, rule) =>
  `msgid ""\nmsgstr ""\n"Language: ${locale}\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Plural-Forms: ${rule}\\n"\n`;

/** A small project with a source file, its template, and two translations. The Polish one is laid out oddly. */
export const FERRY = {
  'src/app.js': [
    '// TRANSLATORS: %s is an island.',
    "_('Ferry to %s');",
    "ngettext('%d seat', '%d seats', n);",
    "_('Buy a return ticket');",
    "_('Buy a single ticket');",
    "_('Read the <b>rules</b>');",
    "_('Passenger names');",
    '',
  ].join('\n'),
  'locale/default.pot': `msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

#. TRANSLATORS: %s is an island.
#: src/app.js:2
#, javascript-format
msgid "Ferry to %s"
msgstr ""

#: src/app.js:3
#, javascript-format
msgid "%d seat"
msgid_plural "%d seats"
msgstr[0] ""
msgstr[1] ""

#: src/app.js:4
msgid "Buy a return ticket"
msgstr ""

#: src/app.js:5
msgid "Buy a single ticket"
msgstr ""

#: src/app.js:6
msgid "Read the <b>rules</b>"
msgstr ""

#: src/app.js:7
msgid "Passenger names"
msgstr ""
`,
  'locale/pl/default.po': `${header('pl', 'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);')}
#no space here
#, javascript-format
msgid "Ferry "
"to %s"
msgstr "Prom do %s"


#, javascript-format
msgid "%d seat"
msgid_plural "%d seats"
msgstr[0] ""
msgstr[1] ""
msgstr[2] ""

msgid   "Buy a return ticket"
msgstr  "Kup bilet "  "powrotny"

msgid "Buy a single ticket"
msgstr ""

#, fuzzy
#| msgid "Passenger name"
msgid "Passenger names"
msgstr "Imię pasażera"
`,
  'locale/he/default.po': `${header('he', 'nplurals=2; plural=(n != 1);')}
msgid "Ferry to %s"
msgstr "מעבורת אל %s"
`,
};

export const RAILS = {
  'locales/en.yml': `en:
  greeting: Hello, %{name}
  seats:
    one: One seat
    other: "%{count} seats"
  days: [Monday, Tuesday]
  bye: Goodbye
`,
  'locales/pl.yml': `# Checked in May.
pl:
  greeting: 'Cześć, %{name}'   # informal
  bye: Pa
`,
};
