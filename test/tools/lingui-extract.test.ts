/** Templates of random nestings of macros, against those of Lingui's own extractor. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linguiIn } from '../support/lingui';
import { linguiProgram } from '../support/lingui-programs';
import { succeed } from '../support/package';
import { bin, project } from '../support/project';

const FILES = 300 * Number(process.env.FUZZ ?? 1);
const FOLDERS = ['', 'a/', 'B/', 'a/c/'];
const PLACEHOLDER_NOTE = /^#\. placeholder .*\n/gm;

const ORDERS = { message: 'message', messageId: 'message-id', origin: 'origin' };

/** Within one file, Lingui 4 and 5 list the uses as they expand them, not by line. */
function entriesOf(template) {
  const entries = template.trimEnd().split('\n\n').slice(1);
  return entries.map((entry) =>
    entry.replace(/(?:^#: .*\n)+/m, (lines) => lines.split(/^/m).sort().join('')),
  );
}

test.each([
  [4, 'message'],
  [5, 'message'],
  [6, 'message'],
  [6, 'messageId'],
])('Lingui %i writes the same template in the order of %s', { timeout: 900_000 }, (major, orderBy) => {
  let ids = 0;
  const sources = fc
    .sample(linguiProgram(major), FILES)
    .map((source, at) => [`src/${FOLDERS[at % 4]}f${at}.tsx`, source.replace(/ID/g, () => `${++ids}`)]);
  const app = project({
    ...Object.fromEntries(sources),
    'package.json': JSON.stringify({
      devDependencies: { '@lingui/cli': `${major}` },
      lingui: { locales: ['en'], orderBy, catalogs: [{ path: 'theirs/{locale}', include: ['src'] }] },
    }),
  });
  // The threads of Lingui 5 deliver in any order.
  linguiIn(app, major)('extract-template', ...(major === 5 ? ['--workers', '1'] : []));
  const flags = `src --preset lingui --sort ${ORDERS[orderBy]} --output-folder ours --no-cache --quiet`;
  succeed(app, process.execPath, [bin('extract'), ...flags.split(' ')]);

  const [ours, theirs] = [
    entriesOf(app.read('ours/default.pot')),
    entriesOf(app.read('theirs/messages.pot')),
  ];
  // For a macro that is a placeholder, Lingui notes the whole file in place of its source.
  const isSpoilt = (at) => /^#\. placeholder \S+ import /m.test(theirs[at] ?? '');
  const comparable = (entry, at) => {
    // Before 6, Lingui's template lacks the text of an explicit id.
    const shared = major < 6 ? entry.replace(/^msgstr .*/ms, '') : entry;
    return isSpoilt(at) ? shared.replace(PLACEHOLDER_NOTE, '') : shared;
  };
  expect(theirs.length).toBeGreaterThan(FILES);
  expect(ours.map(comparable)).toEqual(theirs.map(comparable));
});
