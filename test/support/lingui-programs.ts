// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are sources with templates
/** Random nestings of Lingui's macros, each of which that major accepts. */
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const shaped = (parts, ...shapes) =>
  fc.tuple(oneOf(...shapes), ...parts).map(([shape, ...values]) => shape(...values));
const joined = (part, maxLength, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(''));

const WORDS = ['oar', 'Mast', 'é', '🚢', ' ', '  ', '#', '.', '-'];
const WORD = oneOf('Quay', 'deck', 'Keel ', 'éclair', '7 seas', '(fog)');
const textOf = (...more) =>
  fc.tuple(WORD, joined(oneOf(...WORDS, ...more), 3)).map((parts) => parts.join(''));
const STRING = textOf('\\n', '\\t', "\\'", '&amp;', '{x}').map((text) => `'${text}'`);
const QUASI = joined(oneOf(...WORDS, '\n', '\n    ', '\\\n  ', '\\n', '\\`', '\\u00e9', '\\\\', "'"), 3);
const JSX_TEXT = joined(
  oneOf(...WORDS, '\n', '\n    ', '\t', '&amp;', '&nbsp;', '&#32;', '&#x2693;', '&check;', '\\n', '"'),
  4,
  1,
);
const ATTRIBUTE = textOf('&amp;', '\\n', "'", '\n  ').map((text) => `"${text}"`);
const FIELDS = oneOf(
  '',
  '',
  "context: 'sea', ",
  "comment: 'A note', ",
  'comment: `Two\n  lines`, ',
  "context: '', ",
);
const ATTRIBUTES = oneOf('', '', '', ' context="sea"', ' comment="Look &amp; see"', ' context={`air`}');

function headOf(major) {
  if (major < 5)
    return "import { t, msg, plural, select, selectOrdinal as nth, Trans, Plural, Select } from '@lingui/macro';";
  return `import { t, msg, plural, select, selectOrdinal as nth, ph } from '@lingui/core/macro';
import { Trans, Plural, Select, useLingui } from '@lingui/react/macro';`;
}

function grammarOf(major) {
  const labels = major < 5 ? [] : ['ph({ guest: a.b })', '{ town: a.c }'];
  const ATOM = oneOf(
    'n',
    'name',
    'a.b',
    'f(\n  n)',
    '(n)',
    'n!',
    'n as number',
    'a.b satisfies T',
    '7',
    "'x'",
    ...labels,
  );
  const tag = major < 5 ? oneOf('t', 'msg') : oneOf('t', 't', 'msg', 'say');
  return fc.letrec((tie) => {
    const nested = (...all) => fc.oneof({ maxDepth: 3, depthIdentifier: 'macros' }, ...all);
    const [js, jsx, value, template, children] = ['js', 'jsx', 'value', 'template', 'children'].map(tie);
    const branch = nested(STRING, template, value);
    const jsxBranch = nested(
      ATTRIBUTE,
      ...[STRING, template, jsx, ATOM].map((one) => one.map((code) => `{${code}}`)),
    );
    return {
      value: nested(
        ATOM,
        js,
        shaped(
          [js, ATOM],
          (one, other) => `ok ? ${one} : ${other}`,
          (one) => `loud(${one})`,
        ),
      ),
      template: shaped(
        [
          WORD,
          joined(
            nested(
              QUASI,
              value.map((code) => `\${${code}}`),
            ),
            3,
          ),
        ],
        (word, rest) => `\`${word}${rest}\``,
        (word, rest) => `\`${rest} ${word}\``,
      ),
      choice: shaped(
        [ATOM, branch, branch],
        (n, one, other) => `plural(${n}, { one: ${one}, other: ${other} })`,
        (n, one, other) => `plural(${n}, { other: ${other}, offset: 1, 0: ${one} })`,
        (n, one, other) => `select(${n}, { 'a-b': ${one}, other: ${other} })`,
        (n, one, other) => `nth(${n}, { two: ${one},\n other: ${other} })`,
      ),
      js: fc.oneof(
        shaped([tag, template], (name, text) => name + text),
        tie('choice'),
        shaped(
          [tag, FIELDS, nested(STRING, template, tie('choice'))],
          (name, fields, message) => `${name}(\n{ ${fields}message: ${message} })`,
        ),
      ),
      children: joined(
        nested(
          JSX_TEXT,
          JSX_TEXT,
          oneOf('<br />', '<i></i>', "{' '}", '{/* aside */}', '<>gone</>'),
          ...[STRING, template, value].map((one) => one.map((code) => `{${code}}`)),
          shaped(
            [children, js],
            (inner) => `<b>${inner}</b>`,
            (inner) => `{<a.B>${inner}</a.B>}`,
            (inner, title) => `<a title={${title}}>${inner}</a>`,
          ),
          shaped(
            [jsx, jsx],
            (one) => one,
            (one) => `{ok && ${one}}`,
            (one, other) => `{ok ? ${one} : <p>${other}</p>}`,
          ),
        ),
        4,
      ),
      jsx: fc.oneof(
        shaped(
          [ATTRIBUTES, WORD, children],
          (more, word, rest) => `<Trans${more}>${word}${rest}</Trans>`,
          (more, word, rest) => `<Trans${more}>${rest}${word}\n</Trans>`,
        ),
        shaped(
          [ATTRIBUTES, ATOM, jsxBranch, jsxBranch],
          (more, n, one, other) => `<Plural${more} value={${n}} one=${one} other=${other} />`,
          (more, n, one, other) =>
            `<Plural _0=${one} other=${other} offset="1" value={${n}}${more} title="x" />`,
          (more, n, one, other) => `<Select${more} value={${n}} _calm=${one} other=${other} />`,
        ),
      ),
    };
  });
}

/** These give an id, and so may come only once in a project. Each has ID in place of a number. */
const WITH_ID = [
  "t({ id: 'nav.ID', message: `Berth ${a.b}`, context: 'sea' })",
  '<Trans id="page.ID">Pier {a.b}</Trans>',
  "msg({ id: 'ID' })",
  "i18n._('call.ID', { 0: a.b }, { message: 'Tide {0}', comment: 'Twice a day' })",
  "this.i18n.t({ id: 'object.ID', message: 'Buoy ID' })",
  "/* i18n */ { id: 'marked.ID', message: 'Reef ID' }",
  "/* lingui-extract-ignore */ i18n._('ignored.ID')",
];
/** What stands between the macros, and what hides them. */
const SETTINGS = [
  (code) => `use(${code});`,
  (code) => `use(${code});`,
  (code) => `{ const kept = () => [${code}, [t2, a.t]]; }`,
  (code) => `items.map((item) => <li key={item.id}>{${code}}</li>);`,
  (code) => `items.map((t) => t.id); use(${code});`,
  (code) => `items.map((msg, Trans) => [msg\`Hidden\`, <Trans>Hidden</Trans>]); use(${code});`,
  (code) => `// lingui-set context="galley" idPrefix="g."\nuse(${code});`,
  (code) => `// lingui-reset\nuse(${code});`,
];

/** The text of a TSX file. */
export function linguiProgram(major) {
  const { js, jsx } = grammarOf(major);
  const statement = shaped([fc.oneof(js, js, jsx, jsx, jsx, oneOf(...WITH_ID))], ...SETTINGS);
  const hook = major < 5 ? '' : 'const { t: say } = useLingui();';
  return fc
    .array(statement, { minLength: 1, maxLength: 3 })
    .map((statements) => `${headOf(major)}\nfunction View() {\n${hook}\n${statements.join('\n')}\n}\n`);
}
