import { type LinguiVersion, literal, type MessageElement, type Span } from '../../syntax';
import type { Stated } from './context';

export function elementOf({ start, end }: Span, message: Stated, { major }: LinguiVersion): MessageElement {
  const { id, text, context, comment, placeholders } = message;
  const isNoted = major > 4 && placeholders && Object.keys(placeholders).length > 0;
  return {
    start,
    end,
    msgid: literal(id ?? text ?? '', start),
    context: context ? literal(context, start) : undefined,
    note: comment || undefined,
    explicitId: id === undefined ? undefined : { text: text || undefined },
    descriptor: { comment: comment || undefined, placeholders: isNoted ? placeholders : undefined },
    unformatted: true,
  };
}
