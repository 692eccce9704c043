import { tablesFor } from '../../support/tables';

const { finds, describes, countsAsDynamic, warnsOf, rejects } = tablesFor('page.hbs');

finds([
  ['helpers in two or three braces', `{{_ "a"}} {{{_ 'b'}}} {{&_ "c"}} {{~_ "d"~}}`, ['a', 'b', 'c', 'd']],
  ['nested subexpressions', '{{link (upper (_ "a")) (_ "b" (_ "c"))}}', ['a', 'b', 'c']],
  ['hash values', '{{input label=(_ "a") hint=(upper (_ "b"))}}', ['a', 'b']],
  ['block parameters', '{{#with (_ "a") title=(_ "b") as |x|}}{{x}}{{/with}}', ['a', 'b']],
  [
    'every branch of an else chain',
    '{{#if x}}{{_ "a"}}{{else if (eq y (_ "b"))}}{{_ "c"}}{{else}}{{_ "d"}}{{/if}}',
    ['a', 'b', 'c', 'd'],
  ],
  ['inverted blocks', '{{^items}}{{_ "a"}}{{/items}}', ['a']],
  ['the name and arguments of a partial', '{{> (pick (_ "a")) (_ "b") title=(_ "c")}}', ['a', 'b', 'c']],
  ['partial blocks', '{{#> layout title=(_ "a")}}{{_ "b"}}{{/layout}}', ['a', 'b']],
  ['inline partials', '{{#*inline "row"}}{{_ "a"}}{{/inline}}', ['a']],
  ['a block helper with a parameter', '{{#_ "a"}}{{/_}}', ['a']],
  ['the text of a block helper', '{{#_}}Two words{{/_}} {{#_~}}  trimmed  {{~/_}}', ['Two words', 'trimmed']],
  [
    'helpers reached by a path',
    '{{i18n._ "a"}} {{../_ "b"}} {{@root._ "c"}} {{[_] "d"}}',
    ['a', 'b', 'c', 'd'],
  ],
  ['a dotted keyword on its path only', '{{app.t "a"}} {{other.t "b"}}', ['a'], { keyword: ['app.t'] }],
  ['a keyword with a dash', '{{t-html "a"}}', ['a'], { keyword: ['t-html'] }],
  ['both branches of an inline conditional', '{{_ (if open "a" "b")}}', ['a', 'b']],
  ['a concatenation of literals', '{{_ (concat "a" "b")}}', ['ab']],
  ['helpers in Ember components', '<Card @title={{_ "a"}} as |c|>{{_ "b"}}</Card>', ['a', 'b']],
  ['only the quote as an escape', String.raw`{{_ "\"a\" \n"}}`, [String.raw`"a" \n`]],
  ['braces in a string', '{{_ "a }} {{b}}"}}', ['a }} {{b}}']],
  ['a helper after an escaped backslash', String.raw`\\{{_ "a"}}`, ['a']],
  ['nothing in an escaped mustache', String.raw`\{{_ "a"}}`, []],
  ['nothing in comments', '{{! _ "a" }} {{!-- {{_ "b"}} --}}', []],
  ['nothing in a raw block', '{{{{raw}}}}{{_ "a"}}{{{{/raw}}}}', []],
  ['nothing in variables', '{{_}} {{_ title}} {{_ (lookup a "b")}}', []],
]);

describes([
  ['a context and a plural', '{{npgettext "c" "a" "b" n}}', [{ context: 'c', msgid: 'a', plural: 'b' }]],
  ['a domain', '{{dgettext "shop" "a"}}', [{ domain: 'shop', msgid: 'a' }]],
  ["the line of the helper's name", '{{link\n  (_\n  "a")}}', [{ line: 2 }]],
  ['lines after text outside the basic plane', '🚂🚂\n{{_ "a"}}', [{ line: 2 }]],
  ['a short comment', '{{! TRANSLATORS: a verb }}\n{{_ "a"}}', [{ notes: ['TRANSLATORS: a verb'] }]],
  ['a long comment', '{{~!-- TRANSLATORS: keep }} --~}}\n{{_ "a"}}', [{ notes: ['TRANSLATORS: keep }}'] }]],
  ['no comment without the tag', '{{! layout }}{{_ "a"}}', [{ notes: [] }]],
]);

countsAsDynamic([
  ['a variable', '{{_ title}}'],
  ['named arguments alone', '{{_ text=a}}'],
]);

warnsOf([
  ['text in named arguments alone', '\n{{_ text="a"}}', 2],
  ['a concatenation with a variable', '\n{{_ (concat "Seat " n)}}', 2],
  ['a block with a variable in its text', '{{#_}}Seat {{n}}{{/_}}', 1],
  ['a dynamic context', '{{pgettext kind "a"}}', 1],
]);

rejects([
  ['an unclosed string', '\n{{_ "a}}', 2, 'string is never closed'],
  ['an unclosed block', '\n{{#if x}}\n{{_ "a"}}\n', 2, 'never closed'],
  ['an unclosed comment', '\n{{!-- {{_ "a"}}', 2, 'comment is never closed'],
  ['a wrong end tag', '\n{{#if x}}{{_ "a"}}{{/each}}', 2, "if doesn't match each"],
  ['a call with brackets', '\n{{_("a", "b")}}', 2, 'unexpected'],
  ['blocks nested too deeply', `${'{{#a}}'.repeat(1001)}{{_ "a"}}${'{{/a}}'.repeat(1001)}`, 1, '1,000'],
  ['subexpressions nested too deeply', `{{_ ${'(a '.repeat(20_000)}${')'.repeat(20_000)}}}`, 1, '1,000'],
]);
