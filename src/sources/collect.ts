import type { ExplicitId } from '../../parsers/syntax';
import { domainProblem } from '../catalog/domain';
import { keyOf, type SourceText } from '../catalog/entry';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/wording';
import type { Message } from '../engine/extraction';

/** The messages of one file. */
export interface Source {
  /** What diagnostics call the file. */
  readonly file: string;
  /** What references call it. */
  readonly reference: string;
  readonly messages: readonly Message[];
  /** The domain of the messages that name none. */
  readonly domain: string;
  readonly linguiMajor?: number | undefined;
  /** Sources with the same one have the same messages and domain. One has none if more than its content decides those. */
  readonly identity?: string | undefined;
}

export interface Use {
  readonly source: Source;
  readonly message: Message;
  /** Among the source's messages. */
  readonly index: number;
}

/** A message with all its uses, in the order of the sources. */
export interface Collected extends SourceText {
  plural: string | undefined;
  explicitId?: ExplicitId | undefined;
  readonly uses: [Use, ...Use[]];
}

/** Gathers the uses of each message, by domain. Messages keep the order in which they first appear. */
export function collect(sources: readonly Source[], diagnostics: Diagnostic[]): Map<string, Collected[]> {
  const domains = new Map<string, Map<string, Collected>>();
  for (const source of sources) {
    for (let index = 0; index < source.messages.length; index++) {
      const message = source.messages[index] as Message;
      const use = { source, message, index };
      const domain = message.domain ?? source.domain;
      const messages = domains.get(domain) ?? open(domain, use, domains, diagnostics);
      // An explicit id is the whole key, and is another message than the text that it spells.
      const key = message.explicitId ? `\0${message.msgid}` : keyOf(message);
      const known = messages?.get(key);
      if (known) addUse(known, use, diagnostics);
      else
        messages?.set(key, {
          msgid: message.msgid,
          context: message.context,
          plural: message.plural,
          explicitId: message.explicitId,
          uses: [use],
        });
    }
  }
  return new Map([...domains].map(([domain, messages]) => [domain, [...messages.values()]]));
}

function open(
  domain: string,
  use: Use,
  domains: Map<string, Map<string, Collected>>,
  diagnostics: Diagnostic[],
): Map<string, Collected> | undefined {
  const problem = use.message.domain === undefined ? undefined : domainProblem(domain);
  if (problem) {
    diagnostics.push({ severity: 'error', ...problem, ...placeOf(use) });
    return undefined;
  }
  const same = [...domains.keys()].find((other) => other.toLowerCase() === domain.toLowerCase());
  if (same) {
    const message = `the domains ${quoted(same)} and ${quoted(domain)} are one file on macOS and Windows`;
    diagnostics.push({
      severity: 'warning',
      code: 'domain-case',
      message,
      remedy: 'use one spelling',
      ...placeOf(use),
    });
  }
  return domains.set(domain, new Map()).get(domain);
}

function addUse(known: Collected, use: Use, diagnostics: Diagnostic[]): void {
  const { plural } = use.message;
  known.uses.push(use);
  if (use.message.explicitId?.text !== undefined) addText(known, use, diagnostics);
  known.plural ??= plural;
  if (plural === undefined || plural === known.plural) return;
  const first = known.uses.find(({ message }) => message.plural !== undefined) ?? use;
  const where = `${first.source.file}:${first.message.line}`;
  diagnostics.push({ ...pluralConflict(known, where), ...placeOf(use) });
}

function addText(known: Collected, use: Use, diagnostics: Diagnostic[]): void {
  const { explicitId } = use.message;
  if (known.explicitId?.text === undefined) known.explicitId = explicitId;
  const text = known.explicitId?.text ?? '';
  if (text === explicitId?.text) return;
  const { source, message } = known.uses.find((one) => one.message.explicitId?.text === text) ?? use;
  diagnostics.push({
    severity: 'error',
    code: 'id-conflict',
    message: `the id ${quoted(known.msgid)} already stands for ${quoted(text)} (${source.file}:${message.line})`,
    remedy: 'give the two messages one text, or each its own id',
    ...placeOf(use),
  });
}

/** The warning for another plural than the one that a message got at `where`. */
export function pluralConflict({ msgid, plural = '' }: SourceText, where: string): Diagnostic {
  return {
    severity: 'warning',
    code: 'plural-conflict',
    message: `${quoted(msgid)} already has the plural ${quoted(plural)} (${where}), which stays`,
    remedy: 'use one plural, or give one of the messages a context',
  };
}

function placeOf({ source: { file }, message: { line, column, excerpt } }: Use) {
  return { file, line, column, excerpt };
}
