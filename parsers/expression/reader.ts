import { SourceError } from '../source-error';
import {
  type Argument,
  DYNAMIC,
  literal,
  literalWithLineEnds,
  NONE,
  type Query,
  type Span,
  type Syntax,
  type Value,
} from '../syntax';
import { hasText } from '../values';
import { Cursor, closesBracket, opensBracket } from './cursor';
import { namedMessage } from './named-message';
import { binaryOperator, derivedFrom, either, type Operand, type Pending, reduce } from './operators';
import { isMark, isName, type Token } from './token';

/**
 * In the `jinja` style a filter takes the nearest operand and has its arguments in brackets:
 * `a + b | f(1, 2)`. In the `angular` style it takes all that stands before it: `a + b | f:1:2`.
 */
export type FilterStyle = 'jinja' | 'angular';

/** The values of a name at the place where it stands, if they are certain. */
export type Constants = (name: Token) => readonly Value[] | undefined;

/** The roles of arguments that are passed by name. The others are not reported. */
export type Roles = ReadonlyMap<string, Argument['role']>;

const NOTHING = new Set(['none', 'None', 'null', 'undefined']);
const PREFIXES = new Set(['!', '-', '+', '*', '**']);

/**
 * Finds the calls and filters in one tag. Projects add tags with any grammar they like, so a tag is
 * read as expressions with anything between them. Only what could garble a message is an error:
 * brackets that do not match, and a keyword's arguments that run into each other.
 */
export class ExpressionReader {
  readonly #cursor: Cursor;

  constructor(
    tokens: readonly Token[],
    private readonly style: FilterStyle,
    private readonly query: Query,
    private readonly found: Syntax,
    private readonly constants?: Constants,
    private readonly roles?: Roles,
  ) {
    this.#cursor = new Cursor(tokens);
    if (!query.allStrings) return;
    for (const { kind, text, start } of tokens)
      if (kind === 'string') found.strings.push(literal(text, start));
  }

  /** Reads every token, and returns the expressions that stand outside all brackets. */
  read(): Argument[] {
    const items = this.#list();
    const stray = this.#cursor.peek();
    if (stray) throw new SourceError(`this "${stray.text}" closes nothing`, stray.start);
    return items;
  }

  /** The positional items up to `opener`'s closing bracket. `name=value` and `name: value` go to `named`. */
  #list(opener?: Token, needsCommas = false, named: Operand[] = []): Operand[] {
    const cursor = this.#cursor;
    const items: Operand[] = [];
    if (opener) cursor.enter(opener);
    for (let first = cursor.peek(); first && !closesBracket(first); first = cursor.peek()) {
      const item = this.#filtered(this.#conditional());
      if (cursor.takeMark('=') || cursor.takeMark(':')) {
        named.push(this.#withRole(this.#filtered(this.#conditional()), first));
      } else items.push(item);

      const next = cursor.peek();
      if (!next || closesBracket(next) || cursor.takeMark(',')) continue;
      if (needsCommas) throw new SourceError('expected "," or ")" after an argument', next.start);
      if (next === first) cursor.take();
    }
    if (opener) cursor.close(opener);
    return items;
  }

  #withRole({ start, end, values }: Operand, name: Token): Operand {
    return { start, end, values, role: this.roles?.get(name.text) };
  }

  /** Takes its input ready read, which saves a stack frame for each level of brackets. */
  #filtered(input: Operand): Operand {
    let operand = input;
    while (this.style === 'angular' && this.#cursor.takeMark('|')) operand = this.#filter(operand);
    return operand;
  }

  /** `test ? a : b`, `a ?: b` and `a if test else b`, chained to any length. */
  #conditional(): Operand {
    const cursor = this.#cursor;
    let last = this.#operation();
    const { start } = last;
    const values: Operand['values'] = [];
    for (;;) {
      const question = cursor.takeMark('?');
      if (question) {
        cursor.enter(question);
        either(values, isMark(cursor.peek(), ':') ? last.values : this.#conditional().values);
        cursor.leave();
        if (!cursor.takeMark(':')) break;
      } else {
        either(values, last.values);
        if (!cursor.takeName('if')) break;
        this.#operation();
        if (!cursor.takeName('else')) break;
      }
      last = this.#operation();
    }
    return { start, end: cursor.end, values };
  }

  #operation(): Operand {
    const cursor = this.#cursor;
    const pending: Pending = [];
    let operand = this.#operand();
    for (let operator = binaryOperator(cursor.peek()); operator; operator = binaryOperator(cursor.peek())) {
      const word = cursor.take();
      if (isName(word, 'not')) cursor.takeName('in');
      pending.push({ left: reduce(pending, operand, operator.rank), operator });
      operand = this.#operand();
      if (isName(word, 'is') && startsTestArgument(cursor.peek())) this.#operand();
    }
    return reduce(pending, operand, 0);
  }

  /** One value with its prefixes, and the members, calls, subscripts and filters after it. */
  #operand(): Operand {
    const cursor = this.#cursor;
    const first = cursor.peek();
    while (isPrefix(cursor.peek())) cursor.take();
    const prefix = first === cursor.peek() ? undefined : first;

    let operand = this.#primary();
    for (let next = cursor.peek(); next?.kind === 'mark'; next = cursor.peek()) {
      if (cursor.takeMark('.')) operand = this.#member(operand);
      else if (cursor.takeMark('[')) operand = this.#subscript(operand, next);
      else if (cursor.takeMark('(')) operand = this.#call(operand, next);
      else if (this.style === 'jinja' && cursor.takeMark('|')) operand = this.#filter(operand);
      else break;
    }
    return prefix ? this.#since(prefix, [DYNAMIC]) : operand;
  }

  #member(owner: Operand): Operand {
    const name = this.#cursor.takeKind('name') ?? this.#cursor.takeKind('number');
    const path = name && owner.path && `${owner.path}.${name.text}`;
    return { start: owner.start, end: this.#cursor.end, values: [DYNAMIC], name, owner, path };
  }

  #subscript(owner: Operand, opener: Token): Operand {
    const key = this.#cursor.peek();
    const name = key?.kind === 'string' && isMark(this.#cursor.peek(1), ']') ? key : undefined;
    this.#list(opener);
    return { start: owner.start, end: this.#cursor.end, values: [DYNAMIC], name, owner };
  }

  #call(callee: Operand, opener: Token): Operand {
    const { name, owner } = callee;
    const wanted = this.#isWanted(name);
    const named: Operand[] = [];
    const args = this.#list(opener, wanted, named);
    if (!wanted) return this.#since(callee, derivedFrom(owner?.values ?? []));

    if (owner && hasText(owner.values)) args.unshift(owner);
    if (args.length === 0 && named.some(({ values }) => hasText(values)))
      this.found.warnings.push(namedMessage(name.start));
    else if (args.length === 0 && named.length > 0) args.push(this.#since(opener, [DYNAMIC]));
    return this.#report(callee, name, owner?.path, args, named);
  }

  /** Takes nothing where no value stands, as in the slice `list[:2]`. */
  #primary(): Operand {
    const cursor = this.#cursor;
    const token = cursor.takeIf(cursor.peek()?.kind !== 'mark' || opensBracket(cursor.peek()));
    if (!token) return { start: cursor.end, end: cursor.end, values: [DYNAMIC] };

    const { start, end, text } = token;
    if (token.kind === 'name') {
      const values = this.constants?.(token) ?? [NOTHING.has(text) ? NONE : DYNAMIC];
      return { start, end, values: [...values], name: token, path: text };
    }
    if (token.kind === 'string') return this.#adjacentStrings(token);
    const items = token.kind === 'mark' ? this.#list(token) : [];
    const grouped = text === '(' && items.length === 1 ? items[0]?.values : undefined;
    return { start, end: cursor.end, values: grouped ?? [DYNAMIC] };
  }

  /** Jinja joins strings that stand side by side. */
  #adjacentStrings(first: Token): Operand {
    let { text } = first;
    while (this.#cursor.peek()?.kind === 'string') text += this.#cursor.take()?.text;
    return {
      start: first.start,
      end: this.#cursor.end,
      values: [literalWithLineEnds(text, first.start, first.written ?? '')],
    };
  }

  #filter(input: Operand): Operand {
    const { name, path } = this.#filterName();
    const named: Operand[] = [];
    const opener = this.style === 'jinja' && this.#cursor.takeMark('(');
    const args = opener ? this.#list(opener, this.#isWanted(name), named) : this.#argumentsAfterColons();
    if (this.#isWanted(name)) return this.#report(input, name, path, [input].concat(args), named);
    const fallback = isName(name, 'default') ? args[0] : undefined;
    return this.#since(input, fallback ? either(input.values, fallback.values) : derivedFrom(input.values));
  }

  #filterName(): Pick<Operand, 'name' | 'path'> {
    let name = this.#cursor.takeKind('name');
    let path: string | undefined;
    while (name && this.#cursor.takeMark('.')) {
      path = path ? `${path}.${name.text}` : name.text;
      name = this.#cursor.takeKind('name');
    }
    return { name, path };
  }

  #argumentsAfterColons(): Operand[] {
    const args: Operand[] = [];
    while (this.style === 'angular' && this.#cursor.takeMark(':')) args.push(this.#conditional());
    return args;
  }

  #isWanted(name: Token | undefined): name is Token {
    return name !== undefined && this.query.names.has(name.text);
  }

  /** Records a call that starts with `first` and has just ended, and returns its result. */
  #report(
    first: Span,
    name: Token,
    receiver: string | undefined,
    placed: Operand[],
    named: Operand[],
  ): Operand {
    const args: Argument[] = placed.map(({ start, end, values }) => ({ start, end, values }));
    for (const { start, end, values, role } of named) if (role) args.push({ start, end, values, role });
    const result = this.#since(first, [DYNAMIC]);
    this.found.calls.push({
      start: result.start,
      end: result.end,
      name: name.text,
      nameStart: name.start,
      receiver,
      args,
    });
    return result;
  }

  /** The expression from `first` to the last token taken. */
  #since(first: Span, values: Operand['values']): Operand {
    return { start: first.start, end: this.#cursor.end, values };
  }
}

function isPrefix(token: Token | undefined): boolean {
  return isName(token, 'not') || (token?.kind === 'mark' && PREFIXES.has(token.text));
}

/** A Jinja test takes one argument without brackets: `n is divisibleby 3`. */
function startsTestArgument(token: Token | undefined): boolean {
  if (!token || token.kind === 'mark' || binaryOperator(token)) return false;
  return !isName(token, 'if') && !isName(token, 'else');
}
