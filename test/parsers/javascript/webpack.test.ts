import { tablesFor } from '../../support/tables';

const { finds, warnsOf } = tablesFor('bundle.js');
const evaluated = (code) => `eval(${JSON.stringify(code)});`;

finds([
  [
    'a short name of version 4',
    'Object(i18n[/* __ */ "a"])("a"); Object(i18n["b" /* gettext */])("b")',
    ['a', 'b'],
  ],
  ['a short name of version 5', '(0,i18n/* .__ */ .A)("a"); (0,i18n/* gettext */.B)("b")', ['a', 'b']],
  ['no other export', '(0,i18n/* .sprintf */ .A)("a"); i18n[/* __ */ "a"].b("b"); /* __ */ c.d("c")', []],
  ['nothing in an eval with no call', evaluated('const b = _.map(c, "d");'), []],
]);

warnsOf([
  ['a call in eval', `\n${evaluated('(0,i18n.__)("a");')}\n${evaluated('(0,i18n.__)("b");')}`, 2],
  ['a call by index in eval', evaluated('Object(i18n["__"])(\n  "a");'), 1],
  ['a short name in eval', evaluated('Object(i18n[/* __ */ "a"])(\'a\');'), 1],
  ['a call in eval under Trusted Types', 'eval(__webpack_require__.ts("(0,i18n.__)(\'a\')"))', 1],
]);
