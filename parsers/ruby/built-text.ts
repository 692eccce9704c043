import { tokensIn } from './blocks';
import type { Layout } from './layout';
import { type Token, textOf } from './tokens';

const FORMATTER = /^\.?(?:format|sprintf)$/;
const JOINER = /^(?:\.join|\.to_sentence|\*)$/;
const APPENDER = /^\.(?:concat|prepend)$/;

/** Whether an expression that starts with no string makes its result from text: `format('%d knots', n)`. */
export function buildsText(
  layout: Layout,
  tokens: readonly Token[],
  startsWithText: (tokens: readonly Token[]) => boolean,
): boolean {
  const holdsText = (token: Token | undefined): boolean =>
    token?.kind === 'group' ? tokensIn(layout, token).some(isText) : isText(token);
  if (holdsText(tokens[0]) && tokens.some((token) => JOINER.test(textOf(token)))) return true;
  return tokens.some((token, index) => {
    const next = tokens[index + 1];
    if (APPENDER.test(textOf(token))) return holdsText(next);
    if (!FORMATTER.test(textOf(token))) return false;
    return holdsText(next) || (next?.kind === 'group' && startsWithText(tokensIn(layout, next)));
  });
}

function isText(token: Token | undefined): boolean {
  return token?.kind === 'string' || token?.kind === 'words';
}
