/** The tags of Django's i18n library. */
import type { Constants } from '../expression/reader';
import { isName, type Token } from '../expression/token';
import { trimmed } from '../jinja-tags/blanks';
import { SourceError } from '../source-error';
import { DYNAMIC, literal, type MessageElement, type Span, type Value } from '../syntax';
import { asFormat, valueOfWord } from './calls';
import type { Tag } from './scan';
import { optionsIn, resolveEscapes, type Word } from './words';

const BLOCK_END = /^endblocktrans(?:late)?$/;

/** The message of `{% trans "Tide"|upper context "sea" as label %}`. That of `{% trans _("Tide") %}` is the call's. */
export function inlineMessage(
  tag: Tag,
  [first, ...rest]: readonly Word[],
  constants: Constants,
): MessageElement | undefined {
  const token = first?.[0];
  if (!first || !token) throw new SourceError('this tag needs a message', tag.start);
  if (isName(token, '_')) return undefined;
  const isWhole = first.length === 1 || first[1]?.text === '|';
  const msgid = asFormat(isWhole ? beforeFilters(token, constants) : DYNAMIC);
  return { start: tag.start, end: tag.end, msgid, context: contextOf(optionsIn(rest), constants) };
}

/** The tag puts a string's value in single quotes again, and so decodes it twice. */
function beforeFilters(token: Token, constants: Constants): Value {
  return token.kind === 'string'
    ? literal(resolveEscapes(token.text, "'"), token.start)
    : valueOfWord([token], constants);
}

/** The message of the `blocktrans` at `index`, and the whole block. */
export function blockMessage(
  source: string,
  tags: readonly Tag[],
  index: number,
  words: readonly Word[],
  constants: Constants,
): { message: MessageElement; block: Span } {
  const { start, end, name } = tags[index] as Tag;
  const options = optionsIn(words);
  const singular = sectionAfter(source, tags, index);
  const hasPlural = isStatement(tags[singular.stop], /^plural$/);
  const plural = hasPlural ? sectionAfter(source, tags, singular.stop) : undefined;

  const last = tags[(plural ?? singular).stop];
  if (!last) throw new SourceError(`this block has no {% end${name?.text} %}`, start);
  if (!isStatement(last, BLOCK_END)) {
    throw new SourceError(`Django allows no other tag or comment inside {% ${name?.text} %}`, last.start);
  }
  if (hasPlural !== options.has('count')) {
    throw new SourceError('a block needs both "count" and {% plural %}, or neither', start);
  }

  const valueIn = (text: string) => literal(options.has('trimmed') ? trimmed(text) : text, end);
  const msgid = valueIn(singular.text);
  const context = contextOf(options, constants);
  return {
    message: { start, end, msgid, plural: plural?.text ? valueIn(plural.text) : undefined, context },
    block: { start, end: last.end },
  };
}

function isStatement(tag: Tag | undefined, content: RegExp): boolean {
  return tag?.kind === 'statement' && content.test(tag.content);
}

/** The text and variables after a tag as a format string, and the index of the tag that ends them. */
function sectionAfter(source: string, tags: readonly Tag[], index: number): { text: string; stop: number } {
  let text = '';
  for (let stop = index + 1; ; stop++) {
    const tag = tags[stop];
    text += source.slice(tags[stop - 1]?.end, tag?.start).replaceAll('%', '%%');
    if (tag?.kind !== 'output') return { text, stop };
    text += `%(${tag.content})s`;
  }
}

/** To Django, an empty context is none. */
function contextOf(options: ReadonlyMap<string, Word | undefined>, constants: Constants): Value | undefined {
  const word = options.get('context');
  const context = word && valueOfWord(word, constants);
  return context?.kind === 'literal' && context.text === '' ? undefined : context;
}
