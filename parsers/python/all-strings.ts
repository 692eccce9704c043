import { DYNAMIC, type Literal } from '../syntax';
import { concatenate } from '../values';
import { stringValue } from './strings';
import { adjacentStrings, is, type Quoted, type Token, type Tokens } from './tokens';

const TIGHTER_THAN_PLUS = ['%', '*', '.', '['];
const BYTE_BEYOND_ASCII = /\\(?:x[89a-fA-F]|[2-7][0-7]{2})/;

/** Adds the literals among the tokens, but not those nested in them. A sum of literals is one. */
export function findStrings(tokens: Tokens, found: Literal[]): void {
  let summand: Literal | undefined;
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index]?.kind !== 'string') continue;
    const strings = adjacentStrings(tokens, index);
    const end = index + strings.length;
    const isFree = !bindsTightly(tokens[index - 1]) && !bindsTightly(tokens[end]);
    const piece = strings.some(isBinary) ? DYNAMIC : stringValue(strings);
    const [sum] = summand && isFree ? concatenate([summand], [piece]) : [];
    if (sum?.kind === 'literal') found[found.length - 1] = sum;
    else if (piece.kind === 'literal') found.push(piece);
    const continues = isFree && is(tokens[end], '+') && tokens[end + 1]?.kind === 'string';
    summand = continues && piece.kind === 'literal' ? found.at(-1) : undefined;
    index = end;
  }
}

function bindsTightly(token: Token | undefined): boolean {
  return TIGHTER_THAN_PLUS.some((operator) => is(token, operator));
}

/** Bytes such as `b'\x89PNG'` are data, which no catalog can hold. */
function isBinary({ prefix, body }: Quoted): boolean {
  return prefix === 'b' && BYTE_BEYOND_ASCII.test(body.replaceAll('\\\\', ' '));
}
