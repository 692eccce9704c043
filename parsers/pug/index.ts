import { embed } from '../embed';
import { inlineScripts } from '../inline-scripts';
import { emptySyntax, type Guest, type Parse, type Query, type Syntax } from '../syntax';
import { readProgram } from '../transcript/transcript';
import { commentsOf } from './comments';
import { holesIn, htmlOf } from './html';
import type { Flavour } from './lexer';
import { programOf } from './program';
import { type Token, tokensOfPug } from './tokens';

export const parsePug: Parse = (source, query) => parse(source, query, 'pug');

export const parseJade: Parse = (source, query) => parse(source, query, 'jade');

function parse(source: string, query: Query, flavour: Flavour): Syntax {
  const tokens = tokensOfPug(source, flavour);
  return { ...readCode(source, tokens, query, flavour), guests: [scriptsOf(source, tokens, flavour)] };
}

/** The calls that run when the template is rendered, and its comments. */
export function readCode(source: string, tokens: readonly Token[], query: Query, flavour: Flavour): Syntax {
  const syntax = { ...emptySyntax(), comments: commentsOf(tokens) };
  readProgram(syntax, programOf(source, tokens, flavour), query, false);
  return syntax;
}

/** The code that the template sends to the browser, found in its HTML. */
function scriptsOf(source: string, tokens: readonly Token[], flavour: Flavour): Guest {
  return {
    language: 'javascript',
    read(parseGuest, query) {
      const { text, locate } = htmlOf(source, tokens, flavour);
      const found = emptySyntax();
      for (const guest of inlineScripts({ source: text, openers: [], holes: () => holesIn(text) }))
        embed(found, locate, () => guest.read(parseGuest, query));
      return found;
    },
  };
}
