import { LineIndex } from '../../parsers/line-index';
import type { Syntax } from '../../parsers/syntax';
import { settleFlags } from '../catalog/placeholders/flags';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { detached, placeAt } from '../diagnostics/place';
import { adjacentAnnotations } from './comments/adjacent';
import { type Annotations, NO_ANNOTATIONS, noteLines } from './comments/annotations';
import { gnuAnnotations } from './comments/gnu-rule';
import { ignoredLines } from './comments/ignored';
import type { Extraction, Message } from './extraction';
import type { FileSettings } from './file-settings';
import { flagLookup } from './flag-rules';
import { formatFlagsOf } from './format-flags';
import { withoutGeneratedId } from './generated-id';
import type { Roles } from './keywords/match';
import { LANGUAGES } from './languages/table';
import { PRESETS } from './presets/table';
import { PROBLEMS } from './problems';
import type { Reader } from './reader';
import { type Site, sitesOf } from './site';
import type { SourceText } from './source-text';
import { type Found, textsOf } from './texts-of';

const REPLACEMENT = '\uFFFD';

/** The keyword engine: turns what a parser found into messages and diagnostics, in source order. */
export function findMessages(syntax: Syntax, source: SourceText, reader: Reader): Extraction {
  const lines = new LineIndex(source.text);
  syntax.comments.sort((a, b) => a.start - b.start);
  const ignored = ignoredLines(syntax.comments, lines);
  const isHeeded = (index: number) => ignored.size === 0 || !ignored.has(lines.lineAt(index));
  const sites = sitesOf(syntax, reader.keywords);
  const annotationsOn = annotationLookup(sites, syntax, lines, reader);

  const messages: Message[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const site of sites) {
    if (!isHeeded(site.anchor) || !isHeeded(site.start)) continue;
    const problems = new Set<Diagnostic>(site.cutShort ? [PROBLEMS.missingArgument] : []);
    for (const found of textsOf(site.roles, reader.settings.whitespace, (problem) => problems.add(problem))) {
      const message = messageOf(found, site, annotationsOn(site, found), lines, reader);
      if (source.lossy && isGarbled(message)) problems.add(PROBLEMS.undecodable);
      else messages.push(withoutGeneratedId(message, reader.query));
    }
    if (source.hasCrlf && spansLines(site.roles)) problems.add(PROBLEMS.carriageReturn);
    for (const problem of problems) {
      if (problem.severity === 'error' || isHeeded(Math.max(site.start, site.end - 1)))
        diagnostics.push({ ...problem, ...placeAt(lines, site.anchor) });
    }
  }
  for (const { start, ...warning } of syntax.warnings) {
    if (isHeeded(start)) diagnostics.push({ severity: 'warning', ...warning, ...placeAt(lines, start) });
  }
  return { messages, diagnostics: diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

function annotationLookup(
  sites: readonly Site[],
  { comments, calls }: Syntax,
  lines: LineIndex,
  { settings: { gnu, commentTags } }: Reader,
): (site: Site, found: Found) => Annotations {
  if (!gnu) {
    const annotations = adjacentAnnotations(sites, comments, lines, commentTags);
    return (site) => annotations.get(site) ?? NO_ANNOTATIONS;
  }
  const annotationsAt = gnuAnnotations(comments, lines.text, commentTags[0]);
  const flagsAt = flagLookup(calls, gnu.flagRules);
  return ({ call }, { start }) => {
    const { notes, flags } = annotationsAt(start);
    return { notes, flags: call ? [...flags, ...flagsAt(call, start)] : flags };
  };
}

function messageOf(
  found: Found,
  site: Site,
  annotations: Annotations,
  lines: LineIndex,
  reader: Reader,
): Message {
  const { msgid, plural, context, domain } = found;
  const index = reader.settings.gnu ? found.start : site.anchor;
  const line = lines.lineAt(index);
  const notes = [...annotations.notes, ...site.notes.flatMap(noteLines)];
  const texts = plural === undefined ? [msgid] : [msgid, plural];
  const guessed = site.element?.unformatted ? [] : formatFlagsOf(texts, reader);
  const flags = settleFlags([...annotations.flags, ...guessed]);
  return {
    msgid: detached(msgid),
    plural: plural && detached(plural),
    context: reader.ignoresEmptyContext ? context || undefined : context,
    domain: domain ?? presetDomainOf(reader.settings),
    line,
    column: index - lines.startOf(line) + 1,
    excerpt: plural === undefined && domain === undefined ? undefined : placeAt(lines, index).excerpt,
    notes: notes.length > 0 ? notes : undefined,
    flags: flags.length > 0 ? flags : undefined,
    explicitId: site.element?.explicitId,
    descriptor: site.element?.descriptor,
    origin: site.element?.origin,
  };
}

function spansLines({ msgid, plural, context }: Roles): boolean {
  return [...msgid, ...plural, ...context].some((value) => value.kind === 'literal' && value.spansLines);
}

function isGarbled({ msgid, plural, context, domain, notes = [], explicitId }: Message): boolean {
  return [msgid, plural, context, domain, explicitId?.text, ...notes].some((text) =>
    text?.includes(REPLACEMENT),
  );
}

function presetDomainOf({ choice, layers }: FileSettings): string | undefined {
  const { family } = LANGUAGES[layers[0]];
  return family && choice?.preset?.map((name) => PRESETS[name].domains?.[family]).find(Boolean);
}
