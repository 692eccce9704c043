/** Django, Jinja and Twig render generated templates. The keys that they look up must be those that we extract. */
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../support/messages';
import { templates } from './tag-templates';

/** Debian's packages are for the system's Python, whichever comes first on the path. */
const python = (...flags) => ['/usr/bin/python3', 'test/tools/render-python-templates.py', ...flags];
const distinct = (keys) => [...new Set(keys.map((key) => JSON.stringify(key)))].sort();

test.each([
  ['django', {}, python('django')],
  ['jinja', {}, python()],
  ['jinja', { jinjaTrimmed: true, jinjaNewstyle: true }, python('trimmed', 'newstyle')],
  ['jinja', { jinjaTrimBlocks: true }, python('trim_blocks')],
  ['jinja', { jinjaLstripBlocks: true }, python('lstrip_blocks')],
  ['jinja', { jinjaTrimBlocks: true, jinjaLstripBlocks: true }, python('trim_blocks', 'lstrip_blocks')],
  ['twig', {}, ['php', 'test/tools/render-twig.php']],
])('%s with %j looks up what we extract', (language, options, [program, ...args]) => {
  const sources = fc.sample(templates[language], 400);
  const lookedUp = JSON.parse(
    execFileSync(program, args, { input: JSON.stringify(sources), encoding: 'utf8' }),
  );
  expect(lookedUp.flat().length).toBeGreaterThan(400);

  sources.forEach((source, index) => {
    const { messages, diagnostics } = read(source, 'page.html', { language: [language], ...options });
    const extracted = messages.map(({ context = null, msgid, plural = null }) => [context, msgid, plural]);
    expect(diagnostics, source).toEqual([]);
    expect(distinct(extracted), JSON.stringify(source)).toEqual(distinct(lookedUp[index]));
  });
});
