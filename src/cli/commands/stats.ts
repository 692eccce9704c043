import { describeId } from '../../catalog/describe';
import { type CatalogStats, statsWith } from '../../commands/stats/stats';
import { counted } from '../../diagnostics/wording';
import { displayWidth } from '../../formats/po/line-breaks';
import type { Command } from '../command';
import { FOLDER_HELP, folderSettings, PRINTING_HELP, printsJson } from '../locale-command';
import { print } from '../output';
import { jsonLine, paint, printable } from '../terminal';

const BAR_WIDTH = 20;
const HEADINGS = ['Locale', 'Domain', 'Translated', 'Fuzzy', 'Untranslated', 'Done'];

export const statsCommand: Command = {
  usage: '[FOLDER|FILE...]',
  description: 'Counts the translated, fuzzy and untranslated messages of each locale and domain.',
  common: ['locale', 'missing', 'min', 'json'],
  help: { ...FOLDER_HELP, ...PRINTING_HELP },
  examples: {
    'A table': 'potsmith stats locale',
    'What is left to do in Polish': 'potsmith stats locale --locale pl --missing',
    'Is this branch translated?': 'potsmith stats locale --since main --min 100',
    'In CI': 'potsmith stats locale --min 95',
  },

  async run(invocation) {
    const settings = await folderSettings(invocation);
    const asJson = printsJson(invocation.options, settings);
    const result = await statsWith(settings);
    const { status, catalogs } = result;
    if (catalogs.length > 0) {
      if (asJson) print(jsonLine({ catalogs }));
      else for (const text of [tableOf(catalogs), ...catalogs.map(missingOf)]) print(text);
    }
    const below = result.diagnostics.filter(({ severity }) => severity === 'error').length;
    const summary = `${below} of ${counted(catalogs.length, 'catalog')} below ${settings.min}%`;
    invocation.reporter.report(result, status === 1 ? summary : undefined);
    return status;
  },
};

function tableOf(catalogs: readonly CatalogStats[]): string {
  const headings = catalogs[0]?.project === undefined ? HEADINGS : ['Project', ...HEADINGS];
  const rows = catalogs.map(({ project = [], locale, domain, translated, fuzzy, untranslated, percent }) =>
    [project, locale, domain, translated, fuzzy, untranslated, `${percent.toFixed(1)}%`]
      .flat()
      .map((cell) => printable(String(cell))),
  );
  const widths = headings.map((_, column) =>
    Math.max(...[headings, ...rows].map((cells) => displayWidth(cells[column] ?? ''))),
  );
  const aligned = (cell: string, column: number) => {
    const padding = ' '.repeat((widths[column] ?? 0) - displayWidth(cell));
    return column <= headings.indexOf('Domain') ? cell + padding : padding + cell;
  };
  const line = (cells: readonly string[] = []) => cells.map(aligned).join('  ');
  const lines = catalogs.map((catalog, index) => `${line(rows[index])}  ${barOf(catalog)}\n`);
  return `${paint('bold', line(headings), 'stdout')}\n${lines.join('')}`;
}

function barOf({ translated, fuzzy, total, percent }: CatalogStats): string {
  const cells = (count: number) =>
    total === 0 ? (percent * BAR_WIDTH) / 100 : Math.floor((count * BAR_WIDTH) / total);
  const [done, begun] = [cells(translated), cells(translated + fuzzy)];
  return (
    paint('green', '█'.repeat(done), 'stdout') +
    paint('yellow', '▒'.repeat(begun - done), 'stdout') +
    paint('dim', '░'.repeat(BAR_WIDTH - begun), 'stdout')
  );
}

function missingOf({ file, missing = [] }: CatalogStats): string {
  const lines = missing.map((one) => {
    const [place, whose] = one.file ? [one.file, ` in ${file}`] : [file, ''];
    return `${printable(`${place}:${one.line}: ${one.state}${whose}: ${describeId(one)}`)}\n`;
  });
  return lines.length > 0 ? `\n${lines.join('')}` : '';
}
