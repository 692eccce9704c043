import { transform } from '@astrojs/compiler';
import { parse } from '@babel/parser';
import fc from 'fast-check';
import { test } from 'vitest';
import { parseAstro } from '../../../parsers/astro';
import { expectMessages, expression, msgidsIn, numbered, RUNS, some, text } from '../codegen/generated';

const code = fc.oneof(expression, text`\n${expression}\n`);

const attribute = fc.oneof(
  text`a={${code}}`,
  text`{...f(${code})}`,
  text`class:list={[${code}]}`,
  fc.constantFrom("b=`x ${_('m§')}`", '{c}', 'hidden', `d="{_('d§')} >"`),
);
const attributes = some(text`\n ${attribute}`);
const inert = fc.constantFrom(`text _('d§') `, '\n', `<!-- {_('d§')} -->`, '<br>', `{/* _('d§') */}`);

const { markup } = fc.letrec((tie) => ({
  element: fc.oneof(
    text`<div${attributes}>${tie('markup')}</div>`,
    text`<Berth${attributes}>${tie('markup')}</Berth>`,
    text`<Berth${attributes} />`,
    text`<img${attributes} />`,
    text`<>${tie('markup')}</>`,
  ),
  markup: some(
    fc.oneof(
      { maxDepth: 2 },
      inert,
      tie('element'),
      text`{${code}}`,
      text`{${expression} && ${tie('element')}}`,
      text`{a ? (${tie('element')}) : (${code})}`,
      text`{a.map((b) => <dt>it's</dt><dd>${tie('markup')}</dd>)}`,
      text`{a.map((b) => { const c = ${expression}; return ${tie('element')}; })}`,
      text`<textarea>{_('m§')}</textarea>`,
      fc.constantFrom(`<pre is:raw>{_('d§')}</pre>`, `<style>a { content: "_('d§')" }</style>`),
    ),
  ),
}));

const frontMatter = fc.oneof(
  fc.constant(''),
  text`---\nimport Berth from './Berth.astro';\nconst b: string = await f(${code});\n// _('d§')\n---\n`,
);

/** Nothing where the compiler loses its way, and writes a program that could not run. */
async function compiledTree(source) {
  const { code: program } = await transform(source);
  try {
    return parse(program, { sourceType: 'module', plugins: ['typescript'] });
  } catch {
    return undefined;
  }
}

test("the messages are the calls in what Astro's compiler writes", { timeout: 120_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(text`${frontMatter}<main>${markup}</main>`.map(numbered), async (source) => {
      const tree = await compiledTree(source);
      fc.pre(tree !== undefined);
      expectMessages(source, 'a.astro', parseAstro, msgidsIn(tree));
    }),
    { ...RUNS, maxSkipsPerRun: 1 },
  );
});
