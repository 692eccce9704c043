/** The `trans` tag of Twig's i18n extension, with what phpMyAdmin's fork of it adds. */
import type { Constants } from '../expression/reader';
import { isMark } from '../expression/token';
import { strip } from '../jinja-tags/blanks';
import type { Tag, Template } from '../jinja-tags/scan';
import { type Block, bareName, flatBlocks, type Section } from '../jinja-tags/sections';
import { SourceError } from '../source-error';
import { literal, type MessageElement, type Span, type Syntax, type SyntaxWarning } from '../syntax';
import { PHP_BLANKS, textBetween } from './text';
import { type Head, headOf } from './trans-head';

const GRAMMAR = { opens: isTransTag, dividers: ['plural', 'context', 'notes'], textBetween };

export function isTransTag({ name }: Tag): boolean {
  return name?.text === 'trans';
}

/** Adds the message of each tag or block to `found`, and returns their spans. */
export function readTransTags(
  source: string,
  template: Template,
  constants: Constants,
  found: Syntax,
): Span[] {
  const lastEnd = template.tags.findLast(({ name }) => name?.text === 'endtrans')?.start ?? -1;
  return flatBlocks(source, template, GRAMMAR).map((block) => {
    const { start, end } = block.sections[0].head;
    const head = headOf(block.sections[0].head, constants);
    if (head.messages) {
      for (const msgid of head.messages) found.elements.push({ start, end, msgid, domain: head.domain });
      return { start, end };
    }
    if (lastEnd < start) throw new SourceError('this block has no {% endtrans %}', start);
    if (!block.stop || !followsExtension(block, head)) {
      found.warnings.push(unreadBlock(start));
      return { start, end };
    }
    found.elements.push(messageOf(block, head));
    return { start, end: block.stop.end };
  });
}

/** Drupal has a tag of the same name, which takes more and looks up other keys. */
function followsExtension({ sections, stop }: Block, { hasOptions }: Head): boolean {
  const namesContext = sections[0].head.tokens.some(({ text }) => text === 'context');
  const isKnown = (piece: string | Tag, { head }: Section) =>
    typeof piece === 'string' ||
    (!hasOptions && (bareName(piece) || (!isTransTag(head) && isFilteredName(piece))));
  return (
    stop?.name?.text === 'endtrans' &&
    !(hasOptions && namesContext) &&
    sections.every((section) => section.pieces.every((piece) => isKnown(piece, section)))
  );
}

/** The extension checks only the singular for filters. In the plural it drops them. */
function isFilteredName({ tokens }: Tag): boolean {
  return tokens[0]?.kind === 'name' && isMark(tokens[1], '|');
}

function messageOf({ sections }: Block, { domain }: Head): MessageElement {
  const optional = (name: string) => {
    const section = sections.find(({ head }) => head.name?.text === name);
    return section && textOf(section);
  };
  const { start, end } = sections[0].head;
  const [plural, context] = [optional('plural'), optional('context')];
  const note = optional('notes')?.text.replaceAll('\n', ' ');
  return { start, end, msgid: textOf(sections[0]), plural, context, domain, note, unformatted: true };
}

function textOf({ head, pieces }: Section) {
  const text = pieces
    .map((piece) => (typeof piece === 'string' ? piece : `%${piece.tokens[0]?.text}%`))
    .join('');
  return literal(strip(text, PHP_BLANKS), head.end);
}

function unreadBlock(start: number): SyntaxWarning {
  return {
    code: 'unread-block',
    message: "Twig's i18n extension does not accept this trans block, so its message is not extracted",
    remedy: 'keep to text and plain names such as {{ name }}, and set those before the block',
    start,
  };
}
