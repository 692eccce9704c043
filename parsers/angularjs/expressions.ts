import { embed } from '../embed';
import { parseFilterExpression } from '../expression/filter-expression';
import { foreignTags } from '../inline-scripts/foreign-tags';
import { kindOfAttribute } from '../inline-scripts/kinds';
import { warnOfForeignCode } from '../inline-scripts/region';
import { mentions } from '../mentions';
import { SourceError } from '../source-error';
import { type Call, emptySyntax, type Query, type Syntax, type SyntaxWarning } from '../syntax';

const FILTER = /(?<!\|)\|\s*translate(?![\w$-])/;
const FILTER_ON_TEXT = /["')]\s*\|\s*translate(?![\w$-])/;
const CALL_OR_FILTER = /[(|]/;

/** Reads the AngularJS expressions in text and in attributes. */
export class Expressions {
  readonly #withFilter: Query;

  constructor(private readonly query: Query) {
    this.#withFilter = { ...query, names: new Set([...query.names, 'translate']) };
  }

  mayHoldMessage(text: string): boolean {
    return FILTER.test(text) || mentions(text, this.query);
  }

  /** As in AngularJS, an interpolation ends at the first `}}`, and without one it is text. */
  inText(text: string): Syntax {
    const found = emptySyntax();
    let at = 0;
    for (let open = text.indexOf('{{'); open !== -1; open = text.indexOf('{{', at)) {
      const close = text.indexOf('}}', open + 2);
      if (close === -1) break;
      this.#warnOfStrays(text.slice(at, open), at, found);
      const code = text.slice(open + 2, close);
      if (this.mayHoldMessage(code)) embed(found, open + 2, () => this.#parse(code));
      at = close + 2;
    }
    this.#warnOfStrays(text.slice(at), at, found);
    return found;
  }

  /** Any attribute may be an expression to some directive, or else plain text that only looks like one. */
  inAttribute(name: string, value: string): Syntax {
    if (value.includes('{{')) return this.inText(value);
    if (!CALL_OR_FILTER.test(value)) return emptySyntax();
    try {
      return this.#parse(value);
    } catch (error) {
      if (error instanceof SourceError && error.code === 'syntax' && !FILTER.test(value))
        return kindOfAttribute(name, value) ? warnOfForeignCode(value, this.query) : emptySyntax();
      throw error;
    }
  }

  /** A filter outside `{{ }}`, or a call between delimiters that the application chose. */
  #warnOfStrays(text: string, origin: number, found: Syntax): void {
    const filter = text.search(FILTER_ON_TEXT);
    if (filter !== -1) found.warnings.push(strayFilter(origin + filter));
    for (const { start, end } of foreignTags(text, ['{{']))
      embed(found, origin + start, () => warnOfForeignCode(text.slice(start, end), this.query));
  }

  #parse(code: string): Syntax {
    const found = parseFilterExpression(code, this.#withFilter);
    const calls: Call[] = [];
    for (const call of found.calls) {
      if (isTranslateFilter(call)) addElements(call, found);
      else if (this.query.names.has(call.name)) calls.push(call);
    }
    return { ...found, calls };
  }
}

/** Only a filter has an argument before its name. */
function isTranslateFilter({ name, nameStart, args: [input] }: Call): boolean {
  return name === 'translate' && input !== undefined && input.start < nameStart;
}

/** The filter's one argument is the context; the runtime takes an empty one for none. */
function addElements({ nameStart: start, end, args: [input, contexts] }: Call, found: Syntax): void {
  for (const msgid of input?.values ?? []) {
    for (const context of contexts?.values ?? [undefined]) {
      const isEmpty = context?.kind === 'literal' && context.text === '';
      found.elements.push({ start, end, msgid, context: isEmpty ? undefined : context });
    }
  }
}

function strayFilter(start: number): SyntaxWarning {
  return {
    code: 'unread-filter',
    message: 'this translate filter is not inside {{ }}, so its message was not extracted',
    remedy: 'close the braces, and write "<" inside them as "&lt;"',
    start,
  };
}
