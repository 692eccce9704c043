import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { project } from '../support/project';

const xgettext = (app, line, options?) => app.run('potsmith-xgettext', line.split(' '), options);
const msgidsIn = ({ stdout }) => [...stdout.matchAll(/^msgid "(.+)"$/gm)].map(([, msgid]) => msgid);

test('it stays exact where GNU is not', () => {
  const app = project({
    'a.js': '_("Row " + n); x = `${_("Inside")}`; _(labels["bow"]); _("100% complete")',
  });
  const run = xgettext(app, '-o - a.js');
  expect(msgidsIn(run)).toEqual(['Inside', '100% complete']);
  expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining('a.js:1:1: warning') });
  expect(run.stdout).not.toContain('-format');
});

test("every language goes to one file in source order, with references at the literal's line", () => {
  const app = project({
    'b.rb': "d_('mail',\n 'Ruby')",
    'a.vue': "<template>{{ $gettext('Vue') }}</template>",
    'c.ui.in': '<interface domain="x"><item translatable="yes">Glade</item></interface>',
  });
  expect(app.potsmith('xgettext', 'b.rb', 'a.vue', 'c.ui.in')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(app.entries('messages.po').map(({ msgid, references }) => `${msgid} ${references}`)).toEqual([
    'Ruby b.rb:2',
    'Vue a.vue:1',
    'Glade c.ui.in:1',
  ]);
});

test('SOURCE_DATE_EPOCH sets the date, in any time zone', () => {
  const env = { SOURCE_DATE_EPOCH: '86460', TZ: 'Asia/Tokyo' };
  expect(xgettext(project({ 'a.js': "_('a')" }), '-o - a.js', { env }).stdout).toContain(
    'POT-Creation-Date: 1970-01-02 00:01+0000',
  );
});

test.each([
  ['--qt a.js', '--qt is not supported'],
  ['-sE a.js', '-E is not supported'],
  ['--check=ellipsis-unicode a.js', '--check is not supported'],
  ['--frobnicate a.js', 'unknown flag --frobnicate'],
  ['-L C++ a.js', '"C++" is not a language'],
  ['a.js a.c', 'a.c: error:'],
  ['a.js bad.js', 'bad.js:1:3: error:'],
  ['-ktr:1c a.js', 'tr:1c'],
  ['--flag=tr a.js', 'WORD:ARG:FLAG'],
  ['-x bad.js a.js', 'bad.js:1:1: error:'],
])('%s is refused by name', (line, said) => {
  const app = project({ 'a.js': "_('a')", 'a.c': '', 'bad.js': "_('a" });
  expect(xgettext(app, line)).toMatchObject({ status: 1, stderr: expect.stringContaining(said) });
  expect(app.has('messages.po')).toBe(false);
});

test('-h and -V answer, and the version passes for a recent GNU one', () => {
  expect(xgettext(project(), '-h').stdout).toContain('--files-from=FILE');
  expect(xgettext(project(), '-V').stdout).toMatch(new RegExp(`^\\D*0\\.26\\npotsmith ${version}`));
});

describe("xgettext-template's command lines", () => {
  const FILES = {
    'a.hbs': '{{_ "Default"}} {{tr "Own"}} {{trn "One" "Many"}}',
    'views/a.hbs': '{{_ "Twin"}}',
    plain: '{{_ "Plain"}}',
    'views/a.tpl': '{{ _("Tag") }}',
    'a.tpl': '<%= _("Ejs") %>',
  };

  test.each([
    ['--keyword tr a.hbs', ['Own']],
    ['a.hbs -k tr -k trn:1,2', ['Own', 'One']],
    ['--keyword _,trn:1,2 a.hbs', ['Default', 'One']],
    ['--keyword=tr a.hbs', ['Default', 'Own']],
    ['-L Handlebars --from-code utf8 -k_ -k plain', ['Plain']],
    ['-k=tr -k i18n/t -L=Handlebars a.hbs', ['Own']],
    ['-D . -D views a.hbs', ['Default', 'Twin']],
    ['-L Swig views\\a.tpl', ['Tag']],
    ['-L Volt -D views a.tpl', ['Tag']],
    ['--language Nunjucks views/a.tpl', ['Tag']],
    ['-L EJS --from-code=ascii a.tpl', ['Ejs']],
  ])('%s', (line, expected) =>
    expect(msgidsIn(xgettext(project(FILES), `--output=/dev/stdout ${line}`))).toEqual(expected),
  );
});

describe('-j', () => {
  const OLD = String.raw`# By the night crew.
msgid ""
msgstr ""
"Language: de\n"
"Content-Type: text/plain; charset=ISO-8859-1\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"

# Checked.
#, fuzzy
#| msgid "Boat"
msgid "Ferry"
msgstr "Fähre"

#~ msgid "Oar"
#~ msgstr "Ruder"

#~ msgid "Gone"
#~ msgstr "Weg"

# The end.
`;

  test('keeps every translation, comment and obsolete entry, and is the same when repeated', () => {
    const app = project({
      'messages.po': Buffer.from(OLD, 'latin1'),
      'a.js': "// Small.\n_('Ferry'); ngettext('Oar', 'Oars', n); _('New')",
    });
    const join = () =>
      xgettext(app, '-jc a.js', { env: { SOURCE_DATE_EPOCH: '0' } }) && app.read('messages.po');
    const text = join();
    expect(app.entries('messages.po')).toMatchObject([
      {
        msgid: 'Ferry',
        translations: ['Fähre'],
        comments: ['Checked.'],
        notes: ['Small.'],
        flags: ['fuzzy'],
        previous: { msgid: 'Boat' },
      },
      { msgid: 'Oar', translations: ['Ruder', ''], obsolete: false },
      { msgid: 'New' },
      { msgid: 'Gone', translations: ['Weg'], obsolete: true },
    ]);
    expect(text).toMatch(
      /^# By the night crew\.\n.*Language: de.*charset=UTF-8.*nplurals=2.*# The end\.\n$/s,
    );
    expect(join()).toBe(text);
  });

  test('refuses a file that it cannot read whole', () => {
    const broken = 'msgid "a"\nmsgstr "b"\n\n<<<<<<< ours\n';
    const app = project({ 'messages.po': broken, 'a.js': "_('a')" });
    expect(xgettext(app, '-j a.js')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('messages.po:4:1: error'),
    });
    expect(app.read('messages.po')).toBe(broken);
  });
});

test("Django's command line reads Vue files, which it calls JavaScript", () => {
  const app = project({
    'a.vue': '<template><p>{{ gettext("Vue") }}</p></template>\n<script>gettext_noop("Script")</script>',
  });
  const line =
    '-d djangojs --language=JavaScript --keyword=gettext_noop --output=- --from-code=UTF-8 --add-comments=Translators a.vue';
  expect(msgidsIn(xgettext(app, line))).toEqual(['Vue', 'Script']);
});

test("xgettext-template's switches take values", () => {
  const app = project({ 'a.js': '_("Oar")', 'none.js': '' });
  expect(xgettext(app, '--no-location=true -o - a.js').stdout).not.toContain('#:');
  expect(xgettext(app, '--no-location false -o - a.js').stdout).toContain('#: a.js:1');
  expect(xgettext(app, '--force-po true -o - none.js').stdout).toContain('Content-Type');
  expect(xgettext(app, '--force-po=false -o - none.js')).toMatchObject({ status: 0, stdout: '' });
});

test('--language=C reads each file by its extension', () => {
  const app = project({ 'a.js': "_('Oar')", 'b.py': "_('Keg') # _('No')" });
  expect(msgidsIn(xgettext(app, '--language=C -k_ -o - a.js b.py'))).toEqual(['Oar', 'Keg']);
});
