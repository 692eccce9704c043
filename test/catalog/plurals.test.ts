import cldr from 'cldr-core/supplemental/plurals.json';
import fc from 'fast-check';
import { getAvailLangs } from 'plural-forms';
import { describe, expect, test } from 'vitest';
import { parseExpression } from '../../src/catalog/plurals/expression';
import { pluralFormsFor } from '../../src/catalog/plurals/languages';
import { parsePluralForms } from '../../src/catalog/plurals/rule';
import { POLISH } from '../support/catalogs';

describe('an expression', () => {
  test.each([
    ['1 + 2 * n', 3, 7],
    ['10 - n - 2', 3, 5],
    ['n / 2', 7, 3],
    ['!n + 1', 0, 2],
    ['n == 1 || n == 2 && 0', 1, 1],
    ['n ? 1 : 0 ? 2 : 3', 0, 3],
    ['n - 1 > 5', 0, 1],
    ['n && 1 / n', 0, 0],
  ])('%s is computed as in C', (text, n, expected) => {
    expect(parseExpression(text)(BigInt(n))).toBe(BigInt(expected));
  });

  test('has the precedence that JavaScript shares with C', () => {
    const operand = fc.constantFrom('n', '0', '1', '7', '!n', '(n + 1)');
    const step = fc.tuple(
      fc.constantFrom('+', '*', '<', '>=', '==', '!=', '&&', '||', '% 3 +', '? n :'),
      operand,
    );
    fc.assert(
      fc.property(operand, fc.array(step, { maxLength: 6 }), fc.nat(9), (first, steps, n) => {
        const text = [first, ...steps.flat()].join(' ');
        expect(parseExpression(text)(BigInt(n)) !== 0n).toBe(Boolean(new Function('n', `return ${text}`)(n)));
      }),
    );
  });
});

test.each([
  ['plural=n', 'not of the form'],
  ['nplurals=0; plural=0;', 'from 1 to 100'],
  ['nplurals=99999999999; plural=0;', 'from 1 to 100'],
  ['nplurals=2; plural=0; process.exit(1)', 'not of the form'],
  ['nplurals=2; plural=process.exit(1);', 'not "process"'],
  ['nplurals=2; plural=(n !== 1);', 'does not parse'],
  ['nplurals=2; plural=(n != 1;', 'expected ")"'],
  ['nplurals=2; plural=n ? 1;', 'expected ":"'],
  ['nplurals=2; plural=n 1;', 'expected an operator'],
  ['nplurals=2; plural=;', 'at the end'],
  ['nplurals=2; plural=n;', 'gives form 2 for n = 2'],
  ['nplurals=2; plural=n-1;', 'gives form -1 for n = 0'],
  ['nplurals=2; plural=n==1000000 ? 2 : 0;', 'gives form 2'],
  ['nplurals=2; plural=1%n;', 'divides by zero for n = 0'],
  [`nplurals=2; plural=${'('.repeat(1990)}`, 'at the end'],
  [`nplurals=2; plural=${'('.repeat(100_000)}`, 'too long'],
])('faulty rule %# is refused', (text, message) => {
  expect(parsePluralForms(text).message).toContain(message);
});

test('a rule is respelt so that Jed and Tannin can read it', () => {
  expect(parsePluralForms(' nplurals = 2 ; plural = n>1').text).toBe('nplurals=2; plural=n>1;');
});

test.each([
  ['pl', POLISH],
  ['de_AT', 'nplurals=2; plural=(n != 1);'],
  ['pt', 'nplurals=2; plural=(n != 1);'],
  ['pt-br', 'nplurals=2; plural=(n > 1);'],
  ['zh-Hant-TW', 'nplurals=1; plural=0;'],
  // These are in CLDR alone.
  ['ig', 'nplurals=1; plural=0;'],
  ['zu', 'nplurals=2; plural=(n > 1);'],
  ['qq', undefined],
  ['constructor', undefined],
])('the rule for %s', (locale, rule) => expect(pluralFormsFor(locale)).toBe(rule));

test('every listed language has a sound rule', () => {
  expect(getAvailLangs().filter((language) => !pluralFormsFor(language))).toEqual([]);
});

describe("beside CLDR's sample numbers", () => {
  const RULES = cldr.supplemental['plurals-type-cardinal'];
  /** Here gettext's custom sorts whole numbers otherwise than CLDR does, and existing catalogs follow it. */
  const CUSTOMARY = 'bn br cy doi ff fil gu he hi hy kab kn kw lv mt nso pa pt sat se si vi yo'.split(' ');

  /** Each category's whole numbers below a million. */
  const samplesOf = (language) =>
    Object.values(RULES[language])
      .map((text) => /@integer ([^@]*)/.exec(text)?.[1].match(/[\dc]+(?:~\d+)?/g) ?? [])
      .map((ranges) =>
        ranges.flatMap((range) => {
          const [from, to = from] = range.split('~').map(Number);
          return from < 1e6 ? Array.from({ length: to - from + 1 }, (_, at) => from + at) : [];
        }),
      )
      .filter(({ length }) => length > 0);

  const agrees = (language) => {
    const formOf = parseExpression(/plural=(.*);/.exec(pluralFormsFor(language))[1]);
    const forms = samplesOf(language).map((numbers) => [...new Set(numbers.map((n) => formOf(BigInt(n))))]);
    return forms.every(({ length }) => length === 1) && new Set(forms.flat()).size === forms.length;
  };

  test('every language has a rule, which sorts them as CLDR does unless custom differs', () => {
    const languages = Object.keys(RULES).filter((language) => language !== 'und');
    expect(languages.filter((language) => !pluralFormsFor(language))).toEqual([]);
    expect(languages.filter((language) => !agrees(language))).toEqual(CUSTOMARY);
  });
});
