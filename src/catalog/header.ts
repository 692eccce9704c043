import type { Entry } from './entry';

export type Fields = readonly (readonly [name: string, value: string])[];

export interface HeaderOptions {
  readonly packageName?: string;
  readonly packageVersion?: string;
  readonly msgidBugsAddress?: string;
  readonly copyrightHolder?: string;
}

const GENERATOR = 'X-Generator: potsmith\\n';

export function headerEntry(
  fields: Fields,
  comments: readonly string[],
  flags: readonly string[] = [],
): Entry {
  const text = fields.map(([name, value]) => `${name}: ${value}\n`).join('');
  return { msgid: '', translations: [text], comments, notes: [], references: [], flags };
}

function fieldPattern(name: string): RegExp {
  return new RegExp(`^[ \\t]*${name}[ \\t]*:(.*)\\n?`, 'im');
}

export function fieldOf(header: Entry | undefined, name: string): string | undefined {
  return fieldPattern(name)
    .exec(header?.translations[0] ?? '')?.[1]
    ?.trim();
}

/** The header with a field changed in its place, added at the end or, with no value, removed. */
export function withField(header: Entry, name: string, value: string | undefined): Entry {
  const [text = ''] = header.translations;
  const line = value === undefined ? '' : `${name}: ${value}\n`;
  const pattern = fieldPattern(name);
  const changed = pattern.test(text)
    ? text.replace(pattern, () => line)
    : text.replace(/(?<=[^\n])$/, '\n') + line;
  return { ...header, translations: [changed] };
}

export function withUtf8(header: Entry): Entry {
  return withField(header, 'Content-Type', 'text/plain; charset=UTF-8');
}

/** A template's header. It has no date and no version of ours, so the same sources give the same bytes. */
export function templateHeader(options: HeaderOptions): Entry {
  const { packageName = 'PACKAGE', packageVersion, copyrightHolder, msgidBugsAddress = '' } = options;
  const version = packageVersion ?? (options.packageName ? '' : 'VERSION');
  const fields: Fields = [
    ['Project-Id-Version', `${packageName} ${version}`.trim()],
    ['Report-Msgid-Bugs-To', msgidBugsAddress],
    ['MIME-Version', '1.0'],
    ['Content-Type', 'text/plain; charset=UTF-8'],
    ['Content-Transfer-Encoding', '8bit'],
    ['Plural-Forms', 'nplurals=2; plural=(n != 1);'],
    ['X-Generator', 'potsmith'],
  ];
  return headerEntry(fields, copyrightHolder ? [`Copyright (C) ${copyrightHolder}`] : []);
}

/** Whether the text of a template has our mark in its header, which ends at the first blank line. */
export function isOwnTemplate(text: string): boolean {
  const [header = ''] = text.split('\n\n', 1);
  return header.replaceAll('"\n"', '').includes(GENERATOR);
}
