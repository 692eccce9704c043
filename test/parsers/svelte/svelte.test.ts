import { tablesFor } from '../../support/tables';

const { finds, describes, warnsOf, countsAsDynamic, rejects } = tablesFor('Pier.svelte');

finds([
  ['both scripts', `<script module>_('a')</script><script lang="ts">let b: T = _('b')</script>`, ['a', 'b']],
  ["Svelte 4's script", `<script context="module">_('a')</script><script>$: b = _('b')</script>`, ['a', 'b']],
  ['generics that hold a >', `<script lang="ts" generics="T extends A<{ b: 1 }>">_('a')</script>`, ['a']],
  ['attributes, quoted or not', `<p a={_('a')} b="x {_("b")}" c='{_('c')}' d=x{_('d')} />`, [...'abcd']],
  ['a spread and an attachment', `<p {...f(_('a'))} {@attach tip(_('b'))} {c}></p>`, ['a', 'b']],
  ['directives', `<p on:tap|once={() => _('a')} use:tip={_('b')} bind:c={() => _('c'), set} />`, [...'abc']],
  ['conditions', `{#if _('a')}{_('b')}{:else if _('c')}{:else}{_('d')}{/if}`, [...'abcd']],
  ['a loop', `{#each [_('a')] as { b = _('b') }, i (_('c'))}{:else}{_('d')}{/each}`, [...'abcd']],
  ['a loop with no item', `{#each f(_('a')), i}{/each}{#each f(_('b'))}{/each}`, ['a', 'b']],
  ['a loop over a cast', `{#each [_('a')] as const as b}{/each}`, ['a']],
  ['a promise', `{#await f(_('a'))}{:then { b = _('b') }}{:catch e}{_('c')}{/await}`, [...'abc']],
  ['a promise in one tag', `{#await p.then(_('a')) then b}{_('b')}{/await}`, ['a', 'b']],
  ['a snippet', `{#snippet row<T>(a: T = _('a'))}{/snippet}{@render row?.(_('b'))}`, ['a', 'b']],
  ['the other tags', `{#key _('a')}{@const b = _('b')}{@html _('c')}{@debug b}{/key}`, [...'abc']],
  ['await in markup', `{await f(_('a'))}`, ['a']],
  ['braces in literals', "{_('}')}{`}${_('a')}`}{x.split(/[}']/) + _('b')}{/* } */ _('c')}", [...'}abc']],
  ['a division', `{a / 2} {_('a')} {(b) / 2}`, ['a']],
  ['a value that starts with a slash', `<Field a={/'}/} b="{/x/.test(_('a'))}" />`, ['a']],
  ['a slash in a textarea', `<textarea><!-- {/x/.test(_('a'))} --></textarea>`, ['a']],
  ['entities as they are written', `{_('a &amp; b')}`, ['a &amp; b']],
  ['many items with no end tag', `<ul>${'<li>x'.repeat(2000)}</ul>{_('a')}`, ['a']],
  ['a keyword that a script renames', `{t('a')}<script>import { gettext as t } from 'x'</script>`, ['a']],
  ['a store, once it is named', `{$_('a')}`, ['a'], { keyword: '$_' }],
  ["a script's constant", `<script>const A = 'a'</script>{_(A)}`, ['a']],
  ["a block's constant", `<script>const A = 'x'</script>{#if b}{@const A = 'a'}{_(A)}{/if}`, ['a']],
  ['a script for the page', `<svelte:head><script>if (a) { _('a') }</script></svelte:head>`, ['a']],
  ['a handler that is text', `<p onclick="alert(_('a'))"></p>`, ['a']],
  ['nothing in text', `_('a') <p b="_('b')">it's a < b</p>`, []],
  ['nothing in comments', `<!-- {_('a')} --><p /* {_('b')} */ c></p>`, []],
  ['nothing in styles', `<style>a { b: "{_('a')}" }</style><p><style>{_('b')}</style></p>`, []],
  [
    'nothing where a block hides the renamed keyword',
    `<script>import { gettext as t } from 'x'</script>{#each a as t}{t('a')}{/each}`,
    [],
  ],
]);

describes([
  ['a context and a plural', `{npgettext('c', 'a', 'b', n)}`, [{ context: 'c', msgid: 'a', plural: 'b' }]],
  ['lines', `🚢{\n_('a')}\n<script>\n_('b')</script>\n{_('c')}`, [{ line: 2 }, { line: 4 }, { line: 5 }]],
  ['a format flag', `{_('%d berths')}`, [{ flags: ['javascript-format'] }]],
  ['a note in markup', `<!-- TRANSLATORS: verb -->\n<p>{_('a')}</p>`, [{ notes: ['TRANSLATORS: verb'] }]],
  ['a note in a tag', `<p\n// TRANSLATORS: verb\na={_('a')} />`, [{ notes: ['TRANSLATORS: verb'] }]],
  ['a note in code', `{/* verb */ _('a')}`, [{ notes: ['verb'] }]],
]);

countsAsDynamic([
  ['a property', `<script>export let a = 'a'</script>{_(a)}`],
  [
    'a name that both scripts declare',
    `<script>const a = 'a'</script><script module>const a = 'b'</script>{_(a)}`,
  ],
  ['a bound variable', `<script>let a = 'a'</script><input bind:value={a}>{_(a)}`],
  ["a loop's item", `<script>const a = 'a'</script>{#each b as a}{_(a)}{/each}`],
  ["a promise's value", `<script>const a = 'a'</script>{#await b}{:then a}{_(a)}{/await}`],
  ["a slot's variable", `<script>const a = 'a'</script><List let:a>{_(a)}</List>`],
  ["a slot's pattern", `<script>const a = 'a'</script><List let:b={{ a }}>{_(a)}</List>`],
]);

warnsOf([
  ['a template with a substitution', '\n{_(`Seat ${n}`)}', 2],
  ['a script in another language', `\n<script lang="coffee">_ 'a'</script>`, 2],
  ['markup in another language', `\n<template lang="pug">p {_('a')}</template>`, 2],
]);

rejects([
  ['an unclosed tag', `\n{_('a')`, 2, 'no closing }'],
  ['an unclosed string', `\n{_('a)}\n`, 2, 'string is not closed'],
  ['an unclosed block', `\n{#if a}\n{_('a')}`, 2, '#if is not closed'],
  ['a block closed as another', `{#if a}{_('a')}\n{/each}`, 2, 'expected {/if}'],
  ['a branch with no block', `{_('a')}\n{:else}`, 2, 'no open block'],
  ['an unknown tag', `\n{#for _('a')}`, 2, 'no tag {#for}'],
  ['an unclosed comment', `\n<!-- {_('a')}`, 2, 'comment is not closed'],
  ['an unclosed script', `\n<script>_('a')`, 2, '<script> is not closed'],
  ['an unclosed value', `\n<p a="{_('a')}>`, 2, 'value is not closed'],
  ['a fault in code', `<script>a</script>\n{_('a' 'b')}`, 2],
  ['deep blocks', `{_('a')}\n${'{#if a}'.repeat(100_000)}`, 2, 'levels deep'],
  ['deep brackets', `{_('a')}\n{${'('.repeat(100_000)}`, 2, 'levels deep'],
]);
