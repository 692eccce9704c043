import { expect, test } from 'vitest';
import { project } from '../support/project';

const PLURAL = 'msgid "An oar"\nmsgid_plural "%{count} oars"\n';

test("a header with only nplurals gets its language's rule, and a template's ## comments stay there", () => {
  const site = project({
    'gettext/errors.pot': `## From Ecto\n${PLURAL}msgstr[0] ""\nmsgstr[1] ""\n`,
    'gettext/fr/LC_MESSAGES/errors.po': `msgid ""\nmsgstr "Language: fr\\nPlural-Forms: nplurals=2\\n"\n\n${PLURAL}msgstr[0] "Une rame"\nmsgstr[1] "%{count} rames"\n`,
  });
  expect([
    site.potsmith('lint', 'gettext').status,
    site.potsmith('compile', 'gettext', '--format=jed', '--output-folder=out').status,
  ]).toEqual([0, 0]);
  expect(site.read('out/fr/errors.json')).toContain('plural=(n > 1)');
  site.potsmith('init', 'de', 'gettext');
  expect(site.entries('gettext/de/LC_MESSAGES/errors.po')).toMatchObject([{ comments: [] }]);
});
