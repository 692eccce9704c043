/** The `trans` block of Jinja's i18n extension. */
import { closesBracket, opensBracket } from '../expression/cursor';
import { isMark, type Token } from '../expression/token';
import { trimmed } from '../jinja-tags/blanks';
import type { Tag, Template } from '../jinja-tags/scan';
import { type Block, bareName, flatBlocks, type Section } from '../jinja-tags/sections';
import { SourceError } from '../source-error';
import { literal, type MessageElement, type Query, type Span, type Syntax } from '../syntax';
import { textBetweenFor } from './text';

const GRAMMAR = { opens: ({ name }: Tag) => name?.text === 'trans', dividers: ['pluralize'] };

/** Adds each block's message to `found`, and returns the blocks. */
export function readTransBlocks(source: string, template: Template, query: Query, found: Syntax): Span[] {
  return flatBlocks(source, template, { ...GRAMMAR, textBetween: textBetweenFor(query) }).map((block) => {
    const { end } = endTagOf(block);
    const message = messageOf(block, query);
    found.elements.push(message);
    return { start: message.start, end };
  });
}

function endTagOf({ sections: [{ head }, , third], stop }: Block): Tag {
  if (third) throw new SourceError('a trans block can have only one {% pluralize %}', third.head.start);
  if (stop?.name?.text === 'endtrans') return stop;
  const hint = head.tokens[0]?.kind === 'string' ? "; if this is Django's tag, the language is django" : '';
  throw new SourceError(
    `this block has no {% endtrans %}${stop ? ' before the next statement' : ''}${hint}`,
    head.start,
  );
}

function messageOf({ sections }: Block, { jinjaNewstyle, jinjaTrimmed }: Query): MessageElement {
  const [singular, plural] = sections;
  const { start, end, tokens } = singular.head;
  const context = tokens[0]?.kind === 'string' ? literal(tokens[0].text, tokens[0].start) : undefined;
  const isTrimmed = trimOption(tokens.slice(context ? 1 : 0)) ?? jinjaTrimmed;
  const isFormatted =
    jinjaNewstyle || sections.some(({ pieces }) => pieces.some((piece) => typeof piece !== 'string'));
  const valueIn = ({ head, pieces }: Section) => {
    const text = pieces.map((piece) => (isFormatted ? asFormat(piece) : piece)).join('');
    return literal(isTrimmed ? trimmed(text) : text, head.end);
  };
  return {
    start,
    end,
    msgid: valueIn(singular),
    plural: plural && valueIn(plural),
    context,
    unformatted: !isFormatted,
  };
}

function asFormat(piece: string | Tag): string {
  if (typeof piece === 'string') return piece.replaceAll('%', '%%');
  const name = bareName(piece);
  if (name) return `%(${name})s`;
  throw new SourceError(
    'a trans block takes only plain names; bind this one, as in {% trans name=… %}',
    piece.start,
  );
}

/** `trimmed` or `notrimmed`, where it stands for itself in the list of variables. */
function trimOption(tokens: readonly Token[]): boolean | undefined {
  let depth = 0;
  const option = tokens.find((token, index) => {
    depth += Number(opensBracket(token)) - Number(closesBracket(token));
    const startsItem = depth === 0 && (index === 0 || isMark(tokens[index - 1], ','));
    return (
      startsItem &&
      token.kind === 'name' &&
      /^(?:no)?trimmed$/.test(token.text) &&
      !isMark(tokens[index + 1], '=')
    );
  });
  return option && option.text === 'trimmed';
}
