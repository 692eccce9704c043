import { tablesFor } from '../../support/tables';

const { finds, describes, countsAsDynamic } = tablesFor('a.php');
const inTag = (rows) => rows.map(([name, code, ...rest]) => [name, `<?php ${code}`, ...rest]);

finds(
  inTag([
    ['const', "const A = 'a', B /* c */ = A . 'b'; _(A); _(\\B);", ['a', 'ab']],
    ['define', "define('A', 'a'); function f() { _(A); }", ['a']],
    [
      "a namespace's own",
      "namespace Port; const A = 'a'; _(A); _(\\PORT\\A); _(namespace\\A);",
      ['a', 'a', 'a'],
    ],
    ['a global one from a namespace', "namespace Port; define('A', 'a'); _(A);", ['a']],
    ["a class's", "class K { const string A = 'a'; function f() { _(self::A); } } _(k::A);", ['a', 'a']],
    ['static in a final class', "final class K { const A = 'a'; function f() { _(static::A); } }", ['a']],
    [
      'the nearest class',
      "class K { const A = 'a'; function f() { new class { const A = 'b'; function g() { _(self::A); } }; _(self::A); } }",
      ['a', 'b'],
    ],
    [
      'one after many that are unknown',
      `const A = 'a'; ${"_('b', U);".repeat(20)} _(A);`,
      ['a', ...'b'.repeat(20)],
    ],
  ]),
);

describes([
  [
    "every role, at the call's line",
    "<?php const D = 'd', C = 'c', A = 'a', B = 'b';\ndnpgettext(D, C, A, B, 2);",
    [{ domain: 'd', context: 'c', msgid: 'a', plural: 'b', line: 2 }],
  ],
]);

countsAsDynamic(
  inTag([
    ["another file's", '_(A);'],
    ['another letter case', "const A = 'a'; _(a);"],
    ['a define under a condition', "if (!defined('A')) { define('A', 'a'); } _(A);"],
    ['a define after "or"', "defined('A') or define('A', 'a'); _(A);"],
    ['a define in a block with a colon', "if ($x): f(); define('A', 'a'); endif; _(A);"],
    ['one defined twice', "define('A', 'a'); define('A', 'b'); _(A);"],
    ['an imported one', "namespace Port; use const Sea\\A; define('A', 'a'); _(A);"],
    ["another namespace's", "namespace Port { const A = 'a'; } namespace Sea { _(A); }"],
    ['what a subclass may override', "class K { const A = 'a'; function f() { _(static::A); } }"],
    ["a class's without its class", "class K { const A = 'a'; function f() { _(A); } }"],
    ['a circle', 'const A = B, B = A; _(A);'],
  ]),
);
