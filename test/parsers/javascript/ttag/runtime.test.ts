// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are sources with templates
import fc from 'fast-check';
import { msgid, TTag } from 'ttag';
import { expect, test } from 'vitest';
import '../../../support/seed';
import { read } from '../../../support/messages';

const TEXTS = ['tide', 'é', ' ', '  ', '\t', '\n', '\n  ', '\n    ', '\n\t', '\u00a0', '%s', '"', '$ '];
const ESCAPES = ['\\n', '\\\\n', '\\`', '\\\\', '\\u{1F30A}', '\\\n', '\\x41'];
const EXPRESSIONS = ['${n}', '${ ship.name }', '${ship.decks[0]}', '${ship\n  .decks[n]}', '${(n)}', '${7}'];

const pieces = fc.array(fc.constantFrom(...TEXTS, ...ESCAPES, ...EXPRESSIONS), { maxLength: 6 });
const template = fc.tuple(pieces, pieces).map(([a, b]) => `\`${a.join('')}quay${b.join('')}\``);
const context = fc.constantFrom('', '', "c('verb').", "within('noun').", 'kept.');
// The runtime's `gettext` does not dedent, though the Babel plug-in's does, so these have one line.
const string = fc.constantFrom("'Pier'", '" Pier %s "', "'Caf\\xe9'", '`Dock`');
const call = fc.oneof(
  fc.tuple(context, fc.constantFrom('t', 'jt'), template).map((parts) => parts.join('')),
  fc.tuple(fc.constantFrom('say', 'alias', 'tell'), template).map((parts) => parts.join('')),
  fc.tuple(context, template, template).map(([c, one, many]) => `${c}ngettext(msgid${one}, ${many}, n)`),
  fc.tuple(context, string).map(([c, text]) => `${c}gettext(${text})`),
  string.map((text) => `_(${text})`),
);
const PLACES = [
  (x) => `${x};`,
  (x) => `[1].map(() => ${x});`,
  (x) => `if (n) { void [${x}] }`,
  (x) => `// t\`no\`\nString(${x});`,
];
const statement = fc.tuple(fc.constantFrom(...PLACES), call).map(([place, code]) => place(code));
const HEAD = `const { t, t: say, jt, c, c: within, gettext, _, ngettext, msgid } = require('ttag');
  const kept = c('rope'), { t: tell } = c('sail'), alias = jt;
  const n = 0 + 1, ship = { name: 'Ida', decks: ['upper', 'lower'] };\n`;
const program = fc.array(statement, { minLength: 1, maxLength: 5 }).map((lines) => HEAD + lines.join('\n'));

/** ttag rewrites a catalog's keys as it loads them. */
function keyInCatalog({ context = '', msgid: id }) {
  const headers = { 'plural-forms': 'nplurals=2; plural=(n!=1);' };
  const locale = { headers, contexts: { [context]: { [id]: ['x'] } } };
  new TTag().addLocale('xx', locale);
  return [context, Object.keys(locale.contexts[context])[0]];
}

function keysLookedUp(source) {
  const keys = [];
  const ttag = new TTag();
  const locale = { headers: { 'plural-forms': 'nplurals=2; plural=(n!=1);' }, contexts: { '': {} } };
  ttag.addLocale('xx', locale);
  ttag.useLocale('xx');
  const recorder = (context) => new Proxy({}, { get: (_, id) => void keys.push([context, id]) });
  locale.contexts = new Proxy({}, { get: (_, context) => recorder(context) });
  new Function('require', source)(() => ({ ...ttag, msgid }));
  return keys;
}

test('the keys that ttag looks up are those that are extracted, on generated programs', () => {
  fc.assert(
    fc.property(program, (source) => {
      const { messages, diagnostics } = read(source, 'a.js', { preset: ['ttag'] });
      expect(diagnostics).toEqual([]);
      expect(messages.map(keyInCatalog)).toEqual(keysLookedUp(source));
    }),
    { numRuns: 400 },
  );
});
