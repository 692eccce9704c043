/** Rails makes the comment `# locals: (title: _('Untitled'))` the parameters of the template's method. */
import { embed } from '../embed';
import { mentions } from '../mentions';
import { SourceError } from '../source-error';
import type { Query, Span, Syntax } from '../syntax';
import { parseRubyFragment } from '.';
import { parametersIn } from './declarations';
import { TemplateLocals } from './locals';
import { endOfBrackets } from './scanner';

const MARK = /#\s+locals:\s+\(/;

/**
 * Reads the signature in a span that includes the comment's `#`, and declares its names. Returns the
 * index of that `#`, or undefined if there is no signature. Rails heeds only a template's first.
 */
export function readStrictLocals(
  host: Syntax,
  source: string,
  span: Span,
  query: Query,
  locals = new TemplateLocals(),
): number | undefined {
  const mark = MARK.exec(source.slice(span.start, span.end));
  if (!mark) return undefined;
  const start = span.start + mark.index + mark[0].length - 1;
  const code = source.slice(start, span.end);
  locals.declare(parametersIn(code));
  try {
    embed(host, start, () => parseRubyFragment(code.slice(0, endOfBrackets(code, 0, locals)), query, locals));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    if (mentions(code, query)) {
      host.warnings.push({
        code: 'unread-block',
        message: `these strict locals cannot be read as Ruby (${error.message}), so their messages are not extracted`,
        remedy: 'mend the list of locals',
        start,
      });
    }
  }
  return span.start + mark.index;
}
