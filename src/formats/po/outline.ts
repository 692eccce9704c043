/** Tells without parsing that two PO files have the same messages. It answers only for a plain layout in UTF-8. */
import { isUtf8 } from 'node:buffer';

const STRING = /"[^"\\\n]*(?:\\["\\nrt][^"\\\n]*)*"\n/.source;
const STRINGS = `(?:${STRING})+`;
const OBSOLETE_STRINGS = `${STRING}(?:#~ ${STRING})*`;
const HEADER = new RegExp(String.raw`^(?:#[ ,].*\n|#\n)*msgid ""\nmsgstr ${STRINGS}`);
const UTF_8 = /charset=utf-8\\n/i;
/** Its groups are what a template settles: the notes and references, and the message. */
const ENTRY = new RegExp(
  String.raw`\n(?:# .*\n)*((?:#[.:] .*\n)*)(?:#, .*\n)?(?:((?:msgctxt ${STRINGS})?msgid ${STRINGS})msgstr ${STRINGS}|` +
    `(?:#~ msgctxt ${OBSOLETE_STRINGS})?#~ msgid ${OBSOLETE_STRINGS}#~ msgstr ${OBSOLETE_STRINGS})`,
  'y',
);

const outlines = new WeakMap<Buffer, string | undefined>();

/** Whether the live entries are the template's, in its order and with its notes and references. */
export function hasOutlineOf(template: Buffer, bytes: Buffer): boolean {
  if (!outlines.has(template)) outlines.set(template, outlineOf(template));
  const wanted = outlines.get(template);
  return wanted !== undefined && wanted === outlineOf(bytes);
}

function outlineOf(bytes: Buffer): string | undefined {
  const text = bytes.toString('latin1');
  const [header = ''] = HEADER.exec(text) ?? [];
  if (!UTF_8.test(header) || !isUtf8(bytes)) return undefined;
  let outline = '';
  for (ENTRY.lastIndex = header.length; ENTRY.lastIndex < text.length; ) {
    const entry = ENTRY.exec(text);
    if (!entry) return undefined;
    if (entry[2]) outline += entry[1] + entry[2];
  }
  return outline;
}
