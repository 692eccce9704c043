import type { Span } from '../syntax';
import type { TextBetween } from './blanks';
import { isRaw, type Tag, type Template } from './scan';

/** A stretch of a block, from the tag that opens or divides it. */
export interface Section {
  readonly head: Tag;
  /** Its text and its output tags. Comments vanish, and the text of a raw block stays. */
  readonly pieces: (string | Tag)[];
}

export interface Block {
  readonly sections: readonly [Section, ...Section[]];
  /** The first statement that does not divide the block. It should be the end tag. */
  readonly stop: Tag | undefined;
}

export interface BlockGrammar {
  opens(tag: Tag): boolean;
  readonly dividers: readonly string[];
  readonly textBetween: TextBetween;
}

/** The blocks that hold only text and output tags, as a `trans` block must. */
export function flatBlocks(source: string, { parts }: Template, grammar: BlockGrammar): Block[] {
  return parts.flatMap((part, index) =>
    isTag(part) && grammar.opens(part) ? blockAt(source, parts, index, grammar) : [],
  );
}

function blockAt(source: string, parts: Template['parts'], from: number, grammar: BlockGrammar): Block {
  let section: Section = { head: parts[from] as Tag, pieces: [] };
  const sections: [Section, ...Section[]] = [section];
  for (let index = from + 1; index < parts.length; index++) {
    const part = parts[index] as Span;
    section.pieces.push(grammar.textBetween(source, parts[index - 1] as Span, part));
    if (!isTag(part) || isRaw(part)) continue;
    if (source.startsWith('{{', part.start)) section.pieces.push(part);
    else if (grammar.dividers.includes(part.name?.text ?? '')) {
      section = { head: part, pieces: [] };
      sections.push(section);
    } else return { sections, stop: part };
  }
  return { sections, stop: undefined };
}

function isTag(part: Tag | Span): part is Tag {
  return 'tokens' in part;
}

/** The name in `{{ name }}`. */
export function bareName({ tokens }: Tag): string | undefined {
  return tokens.length === 1 && tokens[0]?.kind === 'name' ? tokens[0].text : undefined;
}
