import fc, { type Arbitrary } from 'fast-check';

const oneOf = (...texts: string[]) => fc.constantFrom(...texts);
const joined = (piece: Arbitrary<string>, separator: string, minLength = 0) =>
  fc.array(piece, { minLength, maxLength: 3 }).map((pieces) => pieces.join(separator));

/** A template whose substitutions are drawn at random. */
function code(texts: TemplateStringsArray, ...substitutions: Arbitrary<string>[]) {
  return fc.tuple(...substitutions).map((drawn) => String.raw({ raw: texts }, ...drawn));
}

const QUOTES = ["'", '"', "'''", '"""'];
const TEXT = ['ship', ' ', '#', '%s', '(', ']', ',', ':', '_(x)', '{{', '}}'];
const ESCAPES = ['\\n', '\\t', '\\\\', "\\'", '\\"', '\\\n', '\\d', '\\x41', '\\101', '\\a'];
const UNICODE = ['é', '🚢', '\\xe9', '\\u20ac', '\\U0001F6A2', '\\N{BULLET}', '\\N{em dash}'];

function quoted(prefixes: string[], pieces: Arbitrary<string>) {
  return oneOf(...QUOTES).chain((quote) => {
    const otherQuote = quote.startsWith('"') ? "'" : '"';
    const allowed = quote.length === 3 ? [otherQuote, '\n', `${quote[0]} `] : [otherQuote];
    const body = joined(fc.oneof(pieces, pieces, oneOf(...allowed)), '');
    return code`${oneOf(...prefixes)}${oneOf(quote)}${body}${oneOf(quote)}`;
  });
}

const bytes = quoted(['b', 'B', 'rb', 'bR'], oneOf(...TEXT, ...ESCAPES, '\\xc3\\xa9', '\\u20ac'));
const text = fc.oneof(
  quoted(['', '', 'u', 'r', 'R', 'f', 'F'], oneOf(...TEXT, ...ESCAPES, ...UNICODE)),
  quoted(['rf', 'fR'], oneOf(...TEXT, ...ESCAPES)),
);
const gap = oneOf(' ', ' ', '\n  ', ' \\\n', " # it's _('no call'\n");
const callee = oneOf('_', '_', 'tr', 'self.tr', 'make().i18n._', '(_)', 'other', 'x_');
const fieldEnd = oneOf('', '!r', ':>10', ':#x', ':{width}', '!s:{w}.{p}');
const olderField = oneOf('x', "_('in field')", "d['}']", "tr('a:b', x != 1)", "f'{_(x)}'");
// Only here may a field end in `=`: Python 3.14's tokenize fails on some such fields of several lines.
const olderFormatted = code`f"a{{ {${olderField}${oneOf('', '=')}${fieldEnd}}"`;

/** Valid programs. With `anyCodeInFields`, they need Python 3.12. */
export function programs(anyCodeInFields: boolean) {
  const { call, expression } = fc.letrec<Record<'call' | 'expression' | 'operand', string>>((tie) => {
    const [any, operand] = [tie('expression'), tie('operand')];
    const depth = { maxDepth: 4, depthIdentifier: 'nesting' };
    const recent = quoted(['f', 'rf'], fc.oneof(oneOf(...TEXT), code`{${gap}${operand}${gap}${fieldEnd}}`));
    const formatted = anyCodeInFields ? fc.oneof(olderFormatted, recent) : olderFormatted;
    const rest = oneOf('', ',', ', *more', ', key=1', ', lambda a, b: a', ', x == 1');
    return {
      call: code`${callee}(${gap}${joined(any, ', ', 1)}${rest})`,
      operand: fc.oneof(
        depth,
        fc.oneof(text, oneOf('x', 'None', '1', '0x1f', '1.5e3')),
        joined(code`${fc.oneof(text, formatted)}${gap}`, '', 1),
        bytes,
        tie('call'),
        code`(${any})`,
        code`(y := ${any})`,
        code`[${any} for a, b in ${operand}]`,
        code`{${operand}: ${any}}`,
        code`(${operand}, ${any})`,
        code`${text}${oneOf('.format(x)', '.strip()', '[1:]')}`,
      ),
      expression: fc.oneof(
        depth,
        operand,
        code`${operand}${gap}${oneOf('+', '+', '%', '*', 'or', 'and', '==', 'in')} ${operand}`,
        code`${operand} + ${operand} ${oneOf('+', '%', 'or', 'and')} ${operand}`,
        code`${operand} if ${operand} else${gap}${any}`,
        code`not ${operand}`,
      ),
    };
  });
  const statement = fc.oneof(
    call,
    code`z = (${expression})  # a comment`,
    code`def _(a=(${expression})):\n    ${text}\n    return ${call}`,
    code`@${call}\nclass tr(Base): pass`,
    code`for _ in (${expression}): ${call}; ${call}`,
  );
  return code`${joined(statement, '\n', 1)}\n`;
}
