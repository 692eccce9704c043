/** The real engines compile each template to Ruby, in which Prism must find the calls that we find. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import glob from 'fast-glob';
import { describe, expect, test } from 'vitest';
import { parseErb } from '../../parsers/erb';
import { parseHaml } from '../../parsers/haml';
import { parseSlim } from '../../parsers/slim';
import { ourOutline, prismOutline } from '../parsers/ruby/prism';
import { mix } from '../parsers/ruby/programs';

const NAMES = ['_', 'N_', 'n_', 'p_', 's_'];
const pick = fc.constantFrom;
const lines = (line) => fc.array(line, { minLength: 1, maxLength: 6 }).map((all) => `${all.join('\n')}\n`);

const words = fc
  .array(pick('Tide', ' ', 'é', '%{n}', '(a)', ', ', '# ', ' | ', '\\\\', '= ', '<b>'), { maxLength: 4 })
  .map((pieces) => pieces.join(''));
const call = fc.oneof(
  mix`_('${words}')`,
  mix`s_("it's ${words}")`,
  mix`n_('${words}', %q[${words}], 2)`,
  mix`p_('ship', wet ? '${words}' : "Dry")`,
);
const text = fc.oneof(words, pick("it's _('text')", '"', '{', ')', '100%'));

const erbLine = fc.oneof(
  text,
  mix`a ${text}<%${pick('', '-', '=', '==')}${pick('', ' ', '\n')}${call}${pick('', ' ', '\n', ' -')}%>${text}`,
  mix`<%# ${call}\n${text} %>`,
  mix`<%%= ${call} %>`,
  mix`<% # it's ${call}\n${call} %>`,
  mix`<%-# ${call}\n${call} -%>`,
  mix`<% if ${call} %>${text}<% else %><%= ${call} %><% end %>`,
  mix`<%= link(${call}) do |a| %>${text}<% end %>`,
  mix`<% list.each { |a| %><%= ${call} %><% } %>`,
  mix`<%= _(<<~TEXT)\n  a ${words}.\nTEXT\n%>`,
  mix`<%= "<%" + ${call} + '%%>' %>`,
  mix`<%\n=begin %>\n<%= ${call} %>\n<%\n=end %>\n`,
);

const hamlText = fc.oneof(
  mix`a ${text}.`,
  mix`a #{${call}} ${text}.`,
  mix`#{${call}}`,
  mix`a \\#{${call}}`,
  mix`a \\\\#{${call}}`,
);
const script = fc.oneof(
  call,
  mix`link ${call},\n      ${call}`,
  mix`link(${call}, |\n      ${call}) |\n-# a run of pipes ends here`,
  mix`_('a ${words},\n      b')`,
  mix`_('a ${words} |\n\n      b') |\n-# a run of pipes ends here`,
  mix`${call} # it's ${call}`,
);
const attributes = fc.oneof(
  pick('', '[boat]', '(a=b c)', `(a="it's _('text')")`),
  mix`{ a: ${call} }`,
  mix`{:a => ${call},\n    'b' => { c: ${call} }}`,
  mix`{\n    a: _("a ${words}.\n      b")\n}`,
  mix`(a="#{${call}}"\n    b='#{${call}})')`,
  mix`(a="b")[boat, ${call}]{ c: ${call} }`,
);
const tag = mix`${pick('%p', '.a', '#b', '%svg:g.a-b#c')}${attributes}${pick('', '', '<', '>', '<>')}`;
const output = pick('=', '= ', '~ ', '!= ', '&= ');
const hamlLine = fc.oneof(
  hamlText,
  mix`${pick('== ', '! ', '& ', '!== ', '/ ', '\\', '\\= ')}${hamlText}`,
  mix`${fc.oneof(output, pick('- ', '-'))}${script}`,
  mix`${tag}${output}${script}`,
  mix`${tag}${pick(' ', '== ', '! ', ' = ')}${hamlText}`,
  mix`${tag}\n  = ${call}`,
  mix`- list.each do | a |\n  = ${call}`,
  mix`-# ${call}\n  = ${call}\n\n    ${text}`,
  mix`/\n  = ${call}`,
  mix`:${pick('plain', 'javascript', 'css', 'escaped', 'preserve', 'cdata')}\n  ${hamlText}\n\n    = ${call}\n  ${hamlText}`,
  mix`:ruby\n  a = ${call}\n  _('a\n    ${words}b')`,
  mix`:erb\n  a ${text} <%= ${call} %> #{${call}}`,
);

const slimText = fc.oneof(hamlText, mix`a #{{${call}}}`, mix`a #{ b #{${call}}`, mix`a #{f { ${call} }}`);
const slimCode = fc.oneof(
  call,
  mix`link ${call},\n      ${call}`,
  mix`link ${call}, \\\n  ${call}`,
  mix`_('a ${words},  \n      b')`,
  mix`_('a' \\\n  '${words}')`,
  mix`${call} # it's ${call}.`,
);
const slimAttribute = fc.oneof(
  pick('a=b', `a="it's _('text')"`, '@click="go"', 'a=[1, 2]'),
  mix`${pick('t=', 't = ', 't==', ':data-t=')}${call}`,
  mix`u=f(${call},\n    ${call})`,
  mix`v="#{${call}} a\n    #{${call}}"`,
  mix`w='a \\#{b} #{_("a \\\n    b")}'`,
  mix`*{x: ${call}}`,
);
const slimAttributes = fc.oneof(
  pick(''),
  mix` ${slimAttribute}`,
  mix` ${slimAttribute} class=${call}`,
  mix`(class=${call} checked\n\n${slimAttribute})`,
  mix` [ ${slimAttribute}\n    ]`,
  mix`{${slimAttribute}}`,
);
const slimTag = mix`${pick('', '', 'li: ', 'ul.a: li: ')}${pick('p', '.a', '#b', 'svg:g.md:w-1/2#c', 'a<>', 'script')}${slimAttributes}`;
const slimOutput = pick('=', '= ', '== ', '=> ', '==<> ');
const slimLine = fc.oneof(
  mix`${pick('| ', '|', "' ", '/! ', '<b>')}${slimText}`,
  mix`${pick('|', '| a', '/!', 'p a')}\n  ${slimText}\n\n    = ${call}\n\t${slimText}`,
  mix`${fc.oneof(slimOutput, pick('- ', '-'))}${slimCode}`,
  mix`${slimTag} ${slimOutput}${slimCode}`,
  mix`${slimTag} ${slimText}`,
  mix`${slimTag}\n  = ${call}`,
  mix`img${slimAttributes} /`,
  mix`${pick('- list.each do |a|', '= form do', '- if a', '<div>', '/[if IE]')}\n  = ${call}`,
  mix`/ ${call}\n  = ${call}\n\n    ${text}`,
  mix`div\n    / a\n\t= ${call}`,
  pick('doctype html'),
  mix`${pick('javascript:', 'css:', 'p: javascript:', 'javascript defer="a:b":')}\n  ${slimText}\n\n    = ${call}`,
  mix`ruby:\n  a = ${call}\n  _('a\n    ${words}b')`,
);

const ENGINES = [
  ['erb', parseErb, lines(erbLine)],
  ['haml', parseHaml, lines(hamlLine)],
  ['slim', parseSlim, lines(slimLine)],
];

function compile(engine, templates) {
  const input = JSON.stringify(templates);
  return JSON.parse(
    execFileSync('ruby', ['test/tools/ruby-compile.rb', engine], { input, maxBuffer: 2 ** 28 }),
  );
}

/** Compiled code has its own order and positions, and may hold an attribute's code twice. */
function distinctCalls({ calls }) {
  return new Set(calls.map(({ name, args }) => JSON.stringify([name, args])));
}

describe.each(ENGINES)('%s', (engine, parse, generated) => {
  /** Compares the templates that the engine accepts, and counts them. */
  function compare(templates) {
    const outlines = compile(engine, templates).map((ruby) => ruby && prismOutline(ruby, NAMES));
    for (const [index, template] of templates.entries()) {
      if (!outlines[index]) continue;
      const read = () => distinctCalls(ourOutline(template, NAMES, parse));
      expect(read, template).not.toThrow();
      expect(read(), template).toEqual(distinctCalls(outlines[index]));
    }
    return outlines.filter(Boolean).length;
  }

  test('the engine agrees on the fixtures', () => {
    const paths = glob.sync(`fixtures/{ruby,rails}/**/*.{html,text}.${engine}`);
    expect(paths).not.toEqual([]);
    expect(compare(paths.map((path) => readFileSync(path, 'utf8')))).toBe(paths.length);
  });

  test('the engine agrees on generated templates', () => {
    expect(compare(fc.sample(generated, 600))).toBeGreaterThan(500);
  });
});
