import { parseScript } from '../javascript';
import { SourceError } from '../source-error';
import type { Value } from '../syntax';
import { templateLocals } from './locals';
import { type Parts, type TemplateCode, wordsIn } from './parts';

/** JavaScript that declares the constants that a piece of the template can see and names. */
export type Prelude = (code: TemplateCode) => string;

export const NO_PRELUDE: Prelude = () => '';

/** A declared name that may be a text: its value starts as no array, object or call does. */
const DECLARED =
  /(?:\bconst\s|,)\s*([\p{ID_Continue}$]+)\s*(?::[^=,;(){}]{0,200})?=(?![=>]|\s*(?:[[{]|await\b|new\b|[\w$.]+[(<]))/gu;

/** The template sees the top level of `<script setup>`. `code` is the pieces whose values matter. */
export function setupConstants(
  source: string,
  { blocks }: Parts,
  code: readonly TemplateCode[],
  typed: boolean,
): Prelude {
  const setup = blocks.find((block) => block.setup);
  if (!setup || code.length === 0) return NO_PRELUDE;
  const script = source.slice(setup.start, setup.end);
  const declared = new Set(Array.from(script.matchAll(DECLARED), ([, name]) => name));
  if (declared.size === 0) return NO_PRELUDE;
  const used = new Set(code.flatMap(({ text }) => wordsIn(text).filter((word) => declared.has(word))));
  const declarations = declarationsOf([...used], script, typed);
  if (declarations.size === 0) return NO_PRELUDE;

  const isLocal = templateLocals(source);
  return ({ text, start }) =>
    [...new Set(wordsIn(text))]
      .map((name) => (isLocal(name, start) ? '' : (declarations.get(name) ?? '')))
      .join('');
}

/** Asks the JavaScript parser what the names hold, by making them the arguments of a last call. */
function declarationsOf(names: readonly string[], script: string, typed: boolean): Map<string, string> {
  const declarations = new Map<string, string>();
  if (names.length === 0) return declarations;
  try {
    const { calls } = parseScript({
      source: `${script}\n;$constants(${names.join()})`,
      query: { names: new Set(['$constants']) },
      typed,
      // This tells it that other code shares the script, and so may assign a `let`.
      renames: new Map(),
    });
    calls
      .find(({ start }) => start > script.length)
      ?.args.forEach(({ values }, index) => {
        const expression = expressionOf(values);
        if (expression) declarations.set(names[index] as string, `const ${names[index]} = ${expression};`);
      });
  } catch (error) {
    // The names stay dynamic, and the calls that use them are reported as such.
    if (!(error instanceof SourceError)) throw error;
  }
  return declarations;
}

/** An expression that can be any of the values, or nothing unless all are texts. */
function expressionOf(values: readonly Value[]): string | undefined {
  const texts = values.flatMap((value) => (value.kind === 'literal' ? [JSON.stringify(value.text)] : []));
  if (texts.length < values.length) return undefined;
  return texts.map((text, index) => (index < texts.length - 1 ? `this ? ${text} : ` : text)).join('');
}
