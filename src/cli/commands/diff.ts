import { countDifference, listDifference } from '../../catalog/describe';
import type { Entry } from '../../catalog/entry';
import { type DiffResult, diffWith } from '../../commands/diff/diff';
import { resolveSettings } from '../../options/settings';
import type { Command } from '../command';
import { PRINTING_HELP, printsJson } from '../locale-command';
import { print } from '../output';
import { coloured } from '../render';
import { jsonLine, paint, printable } from '../terminal';

type Domains = DiffResult['domains'];

export const diffCommand: Command = {
  usage: '[REV|A..B|A...B [FILE|FOLDER|GLOB...]]',
  description:
    'Lists the messages added, removed and changed since a git revision (HEAD), or between two.\nIt compares sources, not templates, and touches neither the working tree nor the index.',
  common: ['domain', 'json'],
  help: PRINTING_HELP,
  examples: {
    'What is not yet committed': 'potsmith diff',
    'What this branch adds to main': 'potsmith diff main...HEAD',
    'What translators will get in the next release': 'potsmith diff v1.4.0 --json',
  },

  async run({ options, words: [ref, ...files], reporter }) {
    const settings = await resolveSettings('diff', { ...options, ref, ...(files.length > 0 && { files }) });
    reporter.options = settings;
    const render = printsJson(options, settings) ? asJson : asText;
    const result = await diffWith(settings);
    const { status, domains } = result;
    if (status === 0) print(render(domains));
    const counts = countDifference(flattened(domains)) || 'no message changed';
    reporter.report(
      result,
      status === 0
        ? `${counts} ${settings.ref?.includes('..') ? 'in' : 'since'} ${settings.ref ?? 'HEAD'}`
        : 'not compared',
    );
    return status;
  },
};

function asText(domains: Domains): string {
  const lines = domains.flatMap((found) => [
    paint(
      'bold',
      printable(
        `${found.project === undefined ? '' : `${found.project}, `}${found.domain}: ${countDifference(found)}`,
      ),
      'stdout',
    ),
    ...listDifference(found).map((line) => coloured(printable(line), 'stdout')),
  ]);
  return lines.map((line) => `${line}\n`).join('');
}

function asJson(domains: Domains): string {
  const plain = ({ msgid, context, plural, notes, flags, references }: Entry) => ({
    msgid,
    context,
    plural,
    notes,
    flags,
    references,
  });
  const listed = (list: 'added' | 'removed') =>
    domains.flatMap(({ project, domain, [list]: entries }) =>
      entries.map((entry) => ({ project, domain, ...plain(entry) })),
    );
  const changed = domains.flatMap(({ project, domain, changed }) =>
    changed.map(({ before, after, aspects }) => ({
      project,
      domain,
      ...plain(after),
      aspects,
      before: plain(before),
    })),
  );
  return jsonLine({ added: listed('added'), removed: listed('removed'), changed });
}

function flattened(domains: Domains) {
  return {
    added: domains.flatMap(({ added }) => added),
    removed: domains.flatMap(({ removed }) => removed),
    changed: domains.flatMap(({ changed }) => changed),
  };
}
