import fc from 'fast-check';
import { parse as parse5 } from 'svelte/compiler';
import { parse as parse4 } from 'svelte4/compiler';
import { test } from 'vitest';
import { parseSvelte } from '../../../parsers/svelte';
import { expectMessages, expression, msgidsIn, numbered, RUNS, some, text } from '../codegen/generated';

const code = fc.oneof(expression, text`\n${expression}\n`);

const attribute = fc.oneof(
  text`a={${code}}`,
  text`b="it's {${code}} _('d§')"`,
  text`c='{${code}}>'`,
  text`d=x{${code}}`,
  text`e={/[}']/.test(${code})}`,
  text`{...f(${code})}`,
  text`on:tap|once={() => ${code}}`,
  text`use:tip={${code}}`,
  text`style:color="{${code}}"`,
  fc.constantFrom('{g}', 'hidden', `h="_('d§')"`),
);
const attributes = fc
  .uniqueArray(attribute, { maxLength: 3, selector: (one) => one.slice(0, 2) })
  .map((all) => all.map((one) => `\n ${one}`).join(''));

const inert = fc.constantFrom(`it's _('d§') `, '\n', `<!-- {_('d§')} -->`, '<br>', '} &lbrace; ');

const ofBoth = (inside) => [
  text`{${code}}`,
  text`{@html ${code}}`,
  text`<div${attributes}>${inside}</div>`,
  text`<Berth${attributes} />`,
  text`<List let:item={{ b }}>${inside}</List>`,
  text`<ul><li>{${code}}<li>${inside}</ul>`,
  text`<textarea><b> <!-- {${code}} --></textarea>`,
  text`{#if ${code}}{@const c = ${code}}${inside}{:else if ${code}}${inside}{:else}${inside}{/if}`,
  text`{#each ${expression} as { b = _('m§') }, i (f(${code}))}${inside}{:else}${inside}{/each}`,
  text`{#await ${code}}${inside}{:then b}${inside}{:catch { message }}${inside}{/await}`,
  text`{#await ${expression} then [b]}${inside}{/await}`,
  text`{#key ${code}}${inside}{/key}`,
];

const of5 = (inside) => [
  ...ofBoth(inside),
  text`{#snippet row<T>(b: T = ${code})}${inside}{/snippet}`,
  text`{@render row(${code})}`,
  text`<i {@attach f(${code})} bind:value={() => ${code}, set}></i>`,
  text`{f<string>(${code}) as string}`,
  text`{#each f(${code}) as const as b}${inside}{/each}`,
  text`{#each f(${code}), i}${inside}{/each}`,
];

function components(forms, scripts) {
  const { markup } = fc.letrec((tie) => ({
    markup: some(fc.oneof({ maxDepth: 2 }, inert, ...forms(tie('markup')))),
  }));
  const style = `<style>a::after { content: "{_('d§')}" }</style>`;
  return fc
    .tuple(scripts, markup, fc.boolean())
    .map(([script, body, first]) => numbered(first ? script + body + style : style + body + script));
}

test.each([
  [4, parse4, ofBoth, text`<script context="module">f(${code})</script><script>$: b = ${code}</script>`],
  [
    5,
    (source) => parse5(source, { modern: true }),
    of5,
    text`<script lang="ts" generics="T extends A<B>">let b: T = $state(${code})</script>`,
  ],
])(
  'the messages are the calls in the tree of Svelte %i',
  { timeout: 120_000 },
  (_, parse, forms, scripts) => {
    fc.assert(
      fc.property(components(forms, scripts), (source) => {
        expectMessages(source, 'A.svelte', parseSvelte, msgidsIn(parse(source)));
      }),
      RUNS,
    );
  },
);
