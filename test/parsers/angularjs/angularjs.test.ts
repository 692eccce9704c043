import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf, rejects } = tablesFor('page.html', { language: ['angularjs'] });

finds([
  ['the attribute and the element', '<p translate>a</p><translate>b</translate>', ['a', 'b']],
  ["the attribute's other spellings", '<p data-translate>a</p><p x-translate="">b</p>', ['a', 'b']],
  ['content trimmed at its ends only', '<p translate>\n  a\n  b\n</p>', ['a\n  b']],
  [
    'markup as a browser writes it',
    "<p translate>a<BR/><i class='x'>&</i></p>",
    ['a<br><i class="x">&amp;</i>'],
  ],
  ['references that the compiler resolves', '<p translate>a&hellip;&nbsp;&#65;</p>', ['a&hellip;&nbsp;A']],
  ['interpolations as part of the content', '<p translate>Seat {{n}}</p>', ['Seat {{n}}']],
  ['elements without end tags', '<ul><li translate>a<li translate>b</ul>', ['a', 'b']],
  ['a partial that starts with a cell', '<td translate>a</td>', ['a']],
  ['cells in a custom table', '<my-table><tr><td translate>a</td></tr></my-table>', ['a']],
  ['a row after other markup', '<div></div>\n<tr><td translate>a <B>b</B></td></tr>', ['a <b>b</b>']],
  [
    'stray cells without end tags',
    '<x-t><tr><td translate>a<th translate>b<tr><td translate>c</x-t>d',
    ['a', 'b', 'c'],
  ],
  [
    'a table in a stray cell',
    '<p></p><td translate><table><tr><td>a</table></td>',
    ['<table><tbody><tr><td>a</td></tr></tbody></table>'],
  ],
  [
    'filters on and in stray tags',
    `<div><tr title="{{'a'|translate}}"><td>{{'b'|translate}}</div>`,
    ['a', 'b'],
  ],
  [
    'markup in a select',
    `<select><span translate>a</span><img translate alt="{{'b'|translate}}">c</select>`,
    ['a', 'b'],
  ],
  ['a form in a form', '<form><form translate>a</form></form>', ['a']],
  ['a body that starts late', `<p></p><body title="{{'a'|translate}}">`, ['a']],
  ['what follows a leading column', `<col><p translate>a</p>{{ 'b c' | translate }}`, ['a', 'b c']],
  ['content without the tags that a browser drops', '<div translate>a<td>b</td></div>', ['ab']],
  ['nothing in stray tags that are not bindable', '<div ng-non-bindable><p><td translate>a</td></div>', []],
  ['a whole page', `<html><title translate>a</title><body title="{{'b'|translate}}">`, ['a', 'b']],
  ['the filter in text', `{{ 'a' | translate }} {{::"b"|translate|upper}}`, ['a', 'b']],
  ['the filter in brackets', `{{ x ? ('a' | translate) : f({k: ('b' | translate)}) }}`, ['a', 'b']],
  ['the filter after a conditional', `{{ x ? 'a' : 'b' | translate }}`, ['a', 'b']],
  [
    "the filter in a directive's expression",
    `<p ng-bind="'a' | translate" tip="::'b'|translate">`,
    ['a', 'b'],
  ],
  ['references in an expression', '<p title="{{ &quot;a &amp; b&quot; | translate }}">', ['a & b']],
  ['escapes in an expression', String.raw`{{ 'a\'s\n\u00e9' | translate }}`, ["a's\né"]],
  ['calls of keywords', `<a ng-click="say(gettext('a'))">{{ __('b') }}</a>`, ['a', 'b']],
  ['inline templates', '<script type="text/ng-template"><p translate>a</p></script>', ['a']],
  ['template elements', '<template><p translate>a</p></template>', ['a']],
  ['inline scripts', `<script>gettextCatalog.getString('a')</script>`, ['a']],
  ['nothing in data scripts', `<script type="application/json">{"a": "_('b')"}</script>`, []],
  ["nothing under HTML's own attribute", '<p translate="no">a</p><p translate="yes">b</p>', []],
  ['nothing in comments', `<!-- <p translate>a</p> {{ 'b' | translate }} -->`, []],
  ['nothing that is not bindable', `<p ng-non-bindable>{{ 'a' | translate }}</p>`, []],
  ['nothing in variables or empty elements', '{{ title | translate }}<p translate></p>', []],
  ['nothing in prose that looks like code', `<p title="Don't use _(">`, []],
]);

describes([
  [
    'a plural, a context and a comment',
    '<p translate translate-n="n" translate-plural="b" data-translate-context="c" translate-comment="d">a</p>',
    [{ msgid: 'a', plural: 'b', context: 'c', notes: ['d'] }],
  ],
  ["the filter's context", `{{ 'a' | translate:'c' }}`, [{ msgid: 'a', context: 'c' }]],
  [
    'the line and note of a stray cell',
    '<div>\n<!-- TRANSLATORS: n -->\n<td translate>a</td></div>',
    [{ line: 3, notes: ['TRANSLATORS: n'] }],
  ],
  ['the line of the opening tag', '\n<p\n  translate>\na</p>', [{ line: 2 }]],
  ['the line of a filter after references', `<p title="&lt;&#10;\n{{ 'a' | translate }}">`, [{ line: 2 }]],
  [
    'lines in an inline template',
    '\n<script type="text/ng-template">\n<p translate>a</p></script>',
    [{ line: 3 }],
  ],
  ['a comment', '<!-- TRANSLATORS: a verb -->\n<p translate>a</p>', [{ notes: ['TRANSLATORS: a verb'] }]],
]);

warnsOf([
  ['a call between other delimiters', `\n<p>[[ gettext('a') ]]</p>`, 2],
  ['a handler that is no expression', `\n<p onclick="f(/[(]/, gettext('a'))">`, 2],
  ['a sum with a variable', `\n{{ 'Seat ' + n | translate }}`, 2],
  ['a filter whose braces are not closed', `\n<p>{{ 'a' | translate }</p>`, 2],
]);

rejects([
  [
    'templates that are never closed',
    `<p translate>${'<script type="text/html">'.repeat(5000)}`,
    1,
    'never closed',
  ],
  [
    'formatting that is opened again without end',
    `<p translate>${Array.from({ length: 900 }, (_, n) => `<b id=${n}>`).join('')}${'<p>a'.repeat(5000)}`,
    1,
    'never closed',
  ],
  ['an unclosed string', `\n{{ 'a | translate }}`, 2, 'string is never closed'],
  ['an unclosed bracket in an attribute', `<p\n  ng-bind="('a' | translate">`, 2, '"(" is never closed'],
  ['stray tags nested too deeply', `<select>${'<b translate>'.repeat(2000)}`, 1, '1,000'],
  ['elements nested too deeply', `${'<div>'.repeat(2000)}<p translate>a</p>`, 1, '1,000'],
]);
