import { readProgram } from '../codegen/generated-code';
import { embed } from '../embed';
import { inlineScripts } from '../inline-scripts';
import { type EmbeddedCode, emptySyntax, type Parse, type Query, type Syntax } from '../syntax';
import { commentsOf } from './comments';
import { htmlOf, templateTagsIn } from './html';
import { unreadInterpolations } from './jade-as-pug';
import type { Variant } from './lexer';
import { programOf } from './program';
import { type Token, tokensOfPug } from './tokens';

export const parsePug: Parse = (source, query) => parse(source, query, 'pug');

export const parseJade: Parse = (source, query) => parse(source, query, 'jade');

function parse(source: string, query: Query, variant: Variant): Syntax {
  const tokens = tokensOfPug(source, variant);
  const syntax = readCode(source, tokens, query, variant);
  const warnings = query.mayBeJade ? unreadInterpolations(source, tokens, query) : [];
  return {
    ...syntax,
    warnings: [...syntax.warnings, ...warnings],
    embedded: [scriptsOf(source, tokens, variant)],
  };
}

/** The calls that run when the template is rendered, and its comments. */
export function readCode(source: string, tokens: readonly Token[], query: Query, variant: Variant): Syntax {
  const syntax = { ...emptySyntax(), comments: commentsOf(tokens) };
  readProgram(syntax, programOf(source, tokens, variant), query, false);
  return syntax;
}

/** The code that the template sends to the browser, found in its HTML. */
function scriptsOf(source: string, tokens: readonly Token[], variant: Variant): EmbeddedCode {
  return {
    language: 'javascript',
    read(parseEmbedded, query) {
      const { text, locate } = htmlOf(source, tokens, variant);
      const found = emptySyntax();
      for (const code of inlineScripts({
        source: text,
        openers: [],
        templateTags: () => templateTagsIn(text),
      }))
        embed(found, locate, () => code.read(parseEmbedded, query));
      return found;
    },
  };
}
