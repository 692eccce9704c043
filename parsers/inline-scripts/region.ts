import { embedExcerpt, type Rewrite } from '../ruby/excerpt';
import { SourceError } from '../source-error';
import { emptySyntax, type Parse, type Query, type Span, type Syntax, type SyntaxWarning } from '../syntax';
import { firstCallWithText, mayHideMessage } from './call-shapes';
import { readRenderings } from './renderings';
import { maskTags, type TemplateTag } from './template-tags';

/** A part of a page that is not markup. */
export interface Region extends Span {
  /** JavaScript is read. `foreign` code, such as a template for the browser, is warned of. `data` never runs. */
  readonly kind: 'script' | 'foreign' | 'data';
  /** How the code that runs differs from what is written. */
  readonly rewrite?: Rewrite | undefined;
}

/** Reads one region's text, with the template tags in it. A fault is a warning: to the template all this is text. */
export function readRegion(
  { kind, rewrite }: Pick<Region, 'kind' | 'rewrite'>,
  text: string,
  templateTags: readonly TemplateTag[],
  parse: Parse,
  query: Query,
): Syntax {
  if (kind === 'data') return emptySyntax();
  if (kind === 'foreign') return warnOfForeignCode(maskTags(text, templateTags), query);
  try {
    return readRenderings(text, templateTags, rewrite ? rewriting(parse, rewrite) : parse, query);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    if (!mayHideMessage(maskTags(text, templateTags), query)) return emptySyntax();
    return warningOnly({
      code: 'unread-script',
      message: `this script cannot be parsed, so its messages are not extracted: ${error.message}`,
      remedy:
        "mend it, let each of the template's tags print one whole value, or move the calls to a .js file",
      start: Math.min(error.start, text.length),
    });
  }
}

function rewriting(parse: Parse, rewrite: Rewrite): Parse {
  return (text, query) => {
    const found = emptySyntax();
    embedExcerpt(found, text, { start: 0, end: text.length }, rewrite, (code) => parse(code, query));
    return found;
  };
}

export function warnOfForeignCode(text: string, query: Query): Syntax {
  const start = firstCallWithText(text, query);
  if (start === undefined) return emptySyntax();
  return warningOnly({
    code: 'no-language',
    message: 'this part of the template is in a language that is not read, but seems to hold messages',
    remedy:
      "move the calls to a <script> of JavaScript or to a file of their own, or use the template's tags",
    start,
  });
}

function warningOnly(warning: SyntaxWarning): Syntax {
  return { ...emptySyntax(), warnings: [warning] };
}
