import { groupedBy } from '../catalog/grouped';
import type { CommandName } from '../options/spec';
import { flagOf, flagsOf, OPTIONS, type OptionKey } from '../options/table';
import type { Command } from './command';
import { paint } from './terminal';

const FIRST_COLUMN = 32;

export function section(heading: string, lines: readonly string[]): string {
  return `${paint('bold', heading, 'stdout')}\n${lines.join('\n')}\n`;
}

/** A term and its explanation, which goes on the next line if the term is long. */
export function row(term: string, explanation: string, column = FIRST_COLUMN): string {
  const lead = `  ${term}`;
  return lead.length < column - 1
    ? lead.padEnd(column) + explanation
    : `${lead}\n${' '.repeat(column)}${explanation}`;
}

export function examplesSection(examples: Command['examples']): string {
  const lines = Object.entries(examples).flatMap(([what, how]) => [
    `  ${paint('dim', `# ${what}`, 'stdout')}`,
    `  ${how}`,
  ]);
  return section('Examples', lines);
}

export function helpFor(name: CommandName, { usage, description, common, help, examples }: Command): string {
  const rows = (keys: readonly OptionKey[]) =>
    keys.map((key) => row(termOf(key), help?.[key] ?? OPTIONS[key].help));
  const others = groupedBy(
    flagsOf(name).filter((key) => !common.includes(key)),
    (key) => OPTIONS[key].heading,
  );
  const questions = [row('-h, --help', 'Show this'), row('-V, --version', 'Show the version')];
  return [
    `Usage: potsmith ${name} ${usage}\n`,
    `${description}\n`,
    section('Common', rows(common)),
    ...[...others].map(([heading, keys]) =>
      section(heading, [...rows(keys), ...(heading === 'General' ? questions : [])]),
    ),
    examplesSection(examples),
    'Exit status: 0 fine, 1 a check found something, 2 an error.\n',
  ].join('\n');
}

function termOf(key: OptionKey): string {
  const { short, value, takes } = OPTIONS[key];
  const argument =
    takes === 'optional' ? `[=${value}]` : takes === 'words' ? ` [${value}...]` : value ? ` ${value}` : '';
  return `${short ? `-${short}, ` : ''}${flagOf(key)}${argument}`;
}
