import { type Entry, isHeader, keyOf } from '../../catalog/entry';
import { withField } from '../../catalog/header';
import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic';
import { readPo } from '../../formats/po/read';
import { writePo } from '../../formats/po/write';
import { badOption } from '../../options/checks';
import { collect } from '../../sources/collect';
import { templateEntry } from '../../sources/template-entry';
import { currentBytes, readBytes } from '../../system/read';
import type { Output } from '../../system/writing/write';
import { arrange } from './arrange';
import { gnuHeader } from './header';
import { ONE_DOMAIN, readInputs } from './inputs';
import { joinEntries } from './join';
import { locate } from './locate';
import type { Request } from './request';

export interface XgettextResult {
  /** The PO file, unless there is an error or nothing to write. */
  readonly text: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** What the output file held, if it was joined. */
  readonly was: Output['was'];
}

/** The same engine as `extract`, under GNU's conventions. Throws `Failure`. */
export async function xgettext(request: Request): Promise<XgettextResult> {
  if (request.files.length === 0 && request.filesFrom === undefined) throw badOption('no input file given');
  if (!request.defaultKeywords && request.keywords.length === 0) {
    throw badOption(
      'a bare --keyword drops the default keywords, and no other is given',
      'add one, as in -k -ktr',
    );
  }
  const { joins, output } = request;
  const was = joins && output !== undefined ? currentBytes(output, output) : 'unread';
  const old = typeof was === 'object' ? readPo(was, output ?? '') : undefined;
  const excluded = new Set(request.excludeFiles.flatMap((name) => messagesIn(name, request)).map(keyOf));
  const diagnostics: Diagnostic[] = [];
  const found = collect(await readInputs(request, diagnostics), diagnostics).get(ONE_DOMAIN) ?? [];
  const fresh = found
    .filter((message) => !excluded.has(keyOf(message)))
    .map((message) => translated(templateEntry(message), request));
  const entries = arrange(
    joinEntries(old?.entries.filter((entry) => !isHeader(entry)) ?? [], fresh),
    request,
  );
  if (hasErrors(diagnostics) || (entries.length === 0 && !request.forcePo))
    return { text: undefined, diagnostics, was };

  const oldHeader = old?.entries.find(isHeader);
  const header = request.omitHeader ? oldHeader : gnuHeader(entries, request, oldHeader);
  const write = (head?: Entry) => writePo(head ? [head, ...entries] : entries, request, old?.trailer);
  const text = write(header);
  // As with GNU, a file of ASCII alone leaves the charset to the translator.
  const isAscii = Buffer.byteLength(text) === text.length;
  return {
    text: isAscii || !header ? text : write(withField(header, 'Content-Type', 'text/plain; charset=UTF-8')),
    diagnostics,
    was,
  };
}

function messagesIn(name: string, { directories }: Request): Entry[] {
  const { entries } = readPo(readBytes(locate(name, directories)[0] ?? name, name), name);
  return entries.filter(({ obsolete }) => !obsolete);
}

function translated(entry: Entry, { affixes }: Request): Entry {
  if (!affixes) return entry;
  const texts = entry.plural === undefined ? [entry.msgid] : [entry.msgid, entry.plural];
  return { ...entry, translations: texts.map((text) => affixes.join(text)) };
}
