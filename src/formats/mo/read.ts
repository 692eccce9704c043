import type { Entry } from '../../catalog/entry';
import { Failure } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import type { Input } from '../format';
import { MAGIC } from './write';

interface Parsed {
  readonly translations: Record<
    string,
    Record<string, { msgid: string; msgctxt?: string; msgid_plural?: string; msgstr: string[] }>
  >;
}

const AT = { revision: 4, count: 8, keys: 12, values: 16, systemCount: 36 };

/** The entries of a compiled catalog, in either byte order and its header's charset. Throws `Failure`. */
export function readMo({ bytes, name, warn }: Input): Entry[] {
  const total = checkedCount(bytes, name);
  const { mo }: { mo: { parse(bytes: Buffer, defaultCharset: string): Parsed } } = require('gettext-parser');
  const entries = Object.values(mo.parse(bytes, 'utf-8').translations)
    .flatMap((byMsgid) => Object.values(byMsgid))
    .map(({ msgid, msgctxt, msgid_plural, msgstr }) => ({
      msgid,
      context: msgctxt || undefined,
      plural: msgid_plural,
      translations: msgstr,
      comments: [],
      notes: [],
      references: [],
      flags: [],
    }));
  if (entries.length < total) {
    const lost = counted(total - entries.length, 'message');
    warn({
      code: 'not-read',
      file: name,
      message: `${lost} cannot be read: those with <PRIu64> or the like, or with an empty context`,
    });
  }
  return entries;
}

/** The package takes a file that is cut short for a whole one. */
function checkedCount(bytes: Buffer, file: string): number {
  const fault = (message: string) => new Failure({ code: 'syntax', file, message });
  const isLittle = bytes.length >= 4 && bytes.readUInt32LE() === MAGIC;
  if (!isLittle && !(bytes.length >= 4 && bytes.readUInt32BE() === MAGIC))
    throw fault('this is not an MO file');
  const word = (at: number) => {
    if (at + 4 > bytes.length) throw fault('the MO file is cut short');
    return isLittle ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  };
  let size = 0;
  for (const table of [word(AT.keys), word(AT.values)]) {
    for (let at = table; at < table + 8 * word(AT.count); at += 8) {
      size += word(at);
      if (word(at) + word(at + 4) >= bytes.length) throw fault('the MO file is cut short');
    }
  }
  if (size > 4 * bytes.length) throw fault("the MO file's strings overlap");
  return word(AT.count) + (word(AT.revision) & 0xffff ? word(AT.systemCount) : 0);
}
