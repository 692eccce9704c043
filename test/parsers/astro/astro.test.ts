import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf, countsAsDynamic, rejects } = tablesFor('pier.astro');

const page = (frontMatter, markup = '') => `---\n${frontMatter}\n---\n${markup}`;

finds([
  ['front matter', page(`const a: string = await f(_('a'));\nif (!a) return go(_('b'));`), ['a', 'b']],
  ['front matter after a comment', `<!-- x -->\n${page(`_('a')`)}`, ['a']],
  ['a fence in a literal or comment', page("f(`\n---\n`); // ---\nconst b = '---' + _('a')"), ['a']],
  ['front matter with no end', `---\nconst a = _('a');`, ['a']],
  ['dashes in text', `a --- {_('a')}`, ['a']],
  ['generics in front matter', page(`const f = <T>(a: T) => g<T>(_('a'))`), ['a']],
  ['a page with no front matter', `<p>{_('a')}</p>\n---\n_('b')\n---`, ['a']],
  ['attributes', "<p a={_('a')} b=`x ${_('b')}` {...f(_('c'))} {d} set:html={_('d')} />", [...'abcd']],
  ['markup in expressions', `{a.map((b) => <p c={_('a')}>it's {b && <i>{_('b')}</i>}</p>)}`, ['a', 'b']],
  ['several roots', `{a ? <p>{_('a')}</p><p>{_('b')}</p> : <>{_('c')}</>}`, [...'abc']],
  ['elements with no end tag', `{a && <p><br><img alt={_('a')}></p>}{b ? <hr> : _('b')}`, ['a', 'b']],
  ['statements round markup', `{() => { if (a) return <p>{_('a')}</p>; return _('b'); }}`, ['a', 'b']],
  ['a comparison', `{a < b ? _('a') : c<d ? _('b') : 0}`, ['a', 'b']],
  ['type parameters', `{f(<T,>(a: T) => _('a'), g<T>(_('b')))}`, ['a', 'b']],
  ['a title and a textarea', `<title><!-- {_('a')} --></title><textarea><b {_('b')}</textarea>`, ['a', 'b']],
  ['braces in literals', "{_('}')}{`}${_('a')}`}{/[}']/.test(_('b'))}{}{/* } */}", [...'}ab']],
  ['a script in TypeScript', `<script>const a: string = _('a'); f<T>(a!);</script>`, ['a']],
  ['an inline script', `<script is:inline define:vars={{ a: _('a') }}>_('b')</script>`, ['a', 'b']],
  ['a script in an expression', `{a && <script>if (b) { _('a') }</script>}`, ['a']],
  ['a script after an empty one', `<script src="a.js" />{_('a')}<script>_('b')</script>`, ['a', 'b']],
  ['a renamed keyword', page(`import { gettext as t } from 'x';`, `{t('a')}`), ['a']],
  ['a constant', page(`const A = 'a'`, `{_(A)}`), ['a']],
  ['nothing in text or quotes', `_('a') <p b="{_('b')}" c='{_("c")}'>it's</p>`, []],
  ['nothing in comments', `<!-- {_('a')} -->{b && <p><!-- {_('b')} --></p>}`, []],
  ['nothing in raw elements', `<style>a { b: _('a') }</style><pre is:raw>{_('b')}</pre>`, []],
]);

describes([
  ['a context and a plural', `{npgettext('c', 'a', 'b', n)}`, [{ context: 'c', msgid: 'a', plural: 'b' }]],
  [
    'lines',
    page(`_('🚢')`, `{a && <p>\n{_('b')}</p>}\n<script>\n_('c')</script>`),
    [{ line: 2 }, { line: 5 }, { line: 7 }],
  ],
  ['a format flag', `{_('%d berths')}`, [{ flags: ['javascript-format'] }]],
  ['a note in front matter', page(`// TRANSLATORS: verb\n_('a')`), [{ notes: ['TRANSLATORS: verb'] }]],
  ['a note in markup', `<!-- TRANSLATORS: verb -->\n<p>{_('a')}</p>`, [{ notes: ['TRANSLATORS: verb'] }]],
  ['a note in braces', `{/* TRANSLATORS: verb */}\n<p>{_('a')}</p>`, [{ notes: ['TRANSLATORS: verb'] }]],
]);

countsAsDynamic([
  ['a property', page(`const { a = 'a' } = Astro.props;`, '{_(a)}')],
  ['a parameter that hides a constant', page(`const a = 'a'`, '{b.map((a) => <p>{_(a)}</p>)}')],
  ["the server's constant in a script", page(`const a = 'a'`, '<script>gettext(a)</script>')],
]);

warnsOf([
  ['a template with a substitution', '\n{_(`Seat ${n}`)}', 2],
  ['a script that cannot be parsed', `\n<script>gettext('a' 'b')</script>`, 2],
  ["Alpine's directives", `\n<p x-text="_('a')"></p>`, 2],
]);

rejects([
  ['markup in unclosed front matter', `\n---\nconst a = _('a');\n<p>a</b>`, 4],
  ['an unclosed expression', `\n{_('a')`, 2, 'no closing }'],
  ['an unclosed element in an expression', `\n{a && <p>{_('a')}}`, 2, 'element is not closed'],
  ['an unclosed tag', `\n<p a="{_('a')}`, 2, 'tag is not closed'],
  ['an unclosed script', `\n<script>_('a')`, 2, '<script> is not closed'],
  ['a fault in code', page('a', `{_('a' 'b')}`), 4],
  ['deep markup', `{_('a')}\n${'{<p>'.repeat(100_000)}`, 2, 'levels deep'],
]);
