/** Catalogs and compiled files, against those of Lingui's own commands. */
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linguiIn } from '../support/lingui';
import { project } from '../support/project';

const LOCALES = ['en', 'es', 'es-MX', 'pl'];
const COUNT = 150;

const WORDS = [
  'Oar',
  'mast ',
  'Äpfel',
  ' ',
  '"',
  '\\',
  '\n',
  "l'<0>eau</0>",
  "it''s",
  "'{x}'",
  '#',
  '</script>',
  '船',
];
const VALUES = [
  '{name}',
  "d'{name}",
  '{n, number}',
  '{n, number, percent}',
  '{day, date}',
  '{day, date, ::yMMMd}',
];
const { message } = fc.letrec((tie) => ({
  message: fc
    .array(fc.oneof({ maxDepth: 2 }, fc.constantFrom(...WORDS), fc.constantFrom(...VALUES), tie('choice')), {
      minLength: 1,
      maxLength: 3,
    })
    .map((parts) => parts.join(' ')),
  choice: fc
    .tuple(
      fc.constantFrom(
        'n, plural, =0',
        'n, plural, offset:1 one',
        'n, selectordinal, two',
        'name, select, Kai',
      ),
      tie('message'),
      tie('message'),
    )
    // A lone apostrophe would quote the braces that follow it.
    .map(
      ([head, ...texts]) =>
        `{${head} ${texts.map((text) => `{${text.replace(/(?<=\b[dl])'(?!')/g, '’')}}`).join(' other ')}}`,
    ),
}));

/** Each text has one apostrophe that quotes nothing, at most. */
const texts = (count) =>
  fc.sample(
    message.filter((text) => !/d'\{.*'/s.test(text)),
    count,
  );

/** One call in each file. Some have an explicit id, which is a number or the text of another. */
function sourcesOf(messages) {
  const descriptorOf = (text, at) =>
    [
      { id: `key.${at}`, message: text },
      { id: `bare.${at}` },
      { id: `${at}`, message: text },
      { id: `Oar ${at + 1}`, message: text },
      { message: `Oar ${at}` },
      { message: text, context: 'verb' },
    ][at % 10] ?? { message: text };
  return messages.map((text, at) => {
    const call = `t(${JSON.stringify(descriptorOf(`${text} ${at}`, at)).replace(/"(id|message|context)":/g, '$1:')});`;
    return `import { t } from '@lingui/macro';\n${call}\n`;
  });
}

test.each([
  [4, 'message', 'en.po'],
  [5, 'message', 'none'],
  [6, 'message', 'en.po'],
  [6, 'origin', 'messages.pot'],
])(
  'Lingui %i in the order of %s and a template %s: the same catalogs, which render alike',
  { timeout: 300_000 },
  (major, orderBy, templateName) => {
    const sources = sourcesOf(texts(COUNT));
    const only = (isKept) =>
      Object.fromEntries(sources.map((text, at) => [`src/f${at}.js`, isKept(at) ? text : '']));
    const app = project({
      ...only((at) => at % 7 > 0),
      'package.json': JSON.stringify({
        devDependencies: { '@lingui/cli': `${major}` },
        lingui: {
          locales: LOCALES,
          sourceLocale: 'en',
          orderBy,
          catalogs: [{ path: 'po/{locale}', include: ['src'] }],
          ...(major > 5 && { macro: { corePackage: ['@lingui/macro'] } }),
        },
        potsmith: {
          preset: 'lingui',
          files: ['src'],
          defaultDomain: 'messages',
          outputFolder: 'po',
          sourceLocale: 'en',
          sort: orderBy,
          templateName,
        },
      }),
    });
    const lingui = linguiIn(app, major);
    const catalogs = () => LOCALES.map((locale) => app.read(`po/${locale}.po`));
    const succeeds = (...args) => expect(app.potsmith(...args)).toMatchObject({ status: 0 });

    app.write({ 'po/en.po': '' });
    succeeds('sync');
    succeeds('init', ...LOCALES.slice(1));
    for (const locale of LOCALES.slice(1)) {
      const left = texts(COUNT);
      const translate = (line) =>
        left.length % 3 === locale.length % 3
          ? left.pop() && line
          : `msgstr ${JSON.stringify(left.pop().replaceAll('\n', ' '))}\n`;
      app.write({
        [`po/${locale}.po`]: app.read(`po/${locale}.po`).replace(/^msgstr ""\n(?!")/gm, translate),
      });
    }
    const before = catalogs();
    cpSync(app.path('po'), app.path('before'), { recursive: true, filter: (path) => !path.endsWith('.pot') });

    app.write(only((at) => at % 9 > 0));
    succeeds('sync');
    const ours = catalogs();
    succeeds('compile', '--format', 'lingui', '--output-folder', 'ours', '--file-name', '{locale}.js');
    cpSync(app.path('before'), app.path('po'), { recursive: true });
    // Lingui lists a new message before those that are level with it, until its next run. The threads of 5 deliver in any order.
    for (const _ of [1, 2]) lingui('extract', ...(major === 5 ? ['--workers', '1'] : []));
    expect(ours).not.toEqual(before);
    expect(ours).toEqual(catalogs());

    lingui('extract', '--clean');
    lingui('compile');
    const load = createRequire(app.path('package.json'));
    const rendered = (locale, file) => {
      const { messages } = load(file);
      const i18n = load('@lingui/core').setupI18n({ locale, messages: { [locale]: messages } });
      const render = (id) =>
        [0, 1, 2, 5].map((n) => i18n._(id, { n, name: n ? 'Kai' : 'Ada', day: new Date(0) }));
      return Object.fromEntries(Object.keys(messages).map((id) => [id, render(id)]));
    };
    for (const locale of LOCALES) {
      const theirs = rendered(locale, `./po/${locale}.js`);
      expect(Object.keys(theirs).length).toBeGreaterThan(COUNT / 2);
      expect(rendered(locale, `./ours/${locale}.js`)).toEqual(theirs);
    }
  },
);
