import { emptySyntax, type Parse } from '../syntax';
import { findStrings } from './all-strings';
import { findCalls } from './calls';
import { Names } from './names';
import { scan } from './scanner';
import type { Tokens } from './tokens';

export const parsePython: Parse = (source, query) => {
  const { names, allStrings } = query;
  const { lines, comments } = scan(source);
  const syntax = { ...emptySyntax(), comments };
  const search = { names, meanings: new Names(source, lines, query), syntax };

  const visit = (tokens: Tokens): void => {
    findCalls(tokens, search);
    if (allStrings) findStrings(tokens, syntax.strings);
    for (const token of tokens) {
      if (token.kind === 'group') visit(token.tokens);
      else if (token.kind === 'string') token.fields.forEach(visit);
    }
  };
  lines.forEach(visit);
  return syntax;
};
