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
  return new RegExp(`^[ \\t]*${name}[ \\t]*:(.*)\\n?`, 'gim');
}

/** A header that tools have merged may have a field twice. */
export function valuesOf(header: Entry | undefined, name: string): string[] {
  return [...(header?.translations[0] ?? '').matchAll(fieldPattern(name))].map(([, value = '']) =>
    value.trim(),
  );
}

export function fieldOf(header: Entry | undefined, name: string): string | undefined {
  return valuesOf(header, name)[0];
}

/** The header with a field changed in its place, added at the end or, with no value, removed. Repeats of it go. */
export function withField(header: Entry, name: string, value: string | undefined): Entry {
  const [text = ''] = header.translations;
  const line = value === undefined ? '' : `${name}: ${value}\n`;
  let count = 0;
  const changed = text.replace(fieldPattern(name), () => (count++ === 0 ? line : ''));
  return { ...header, translations: [count > 0 ? changed : text.replace(/(?<=[^\n])$/, '\n') + line] };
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

export function fieldsOf(header: Entry | undefined): Record<string, string> {
  const names = [...(header?.translations[0] ?? '').matchAll(/^[ \t]*([\w-]+)[ \t]*:/gm)].map(
    ([, name = '']) => name,
  );
  return Object.fromEntries(names.map((name) => [name, fieldOf(header, name) ?? '']));
}
