/** `{% set title = "Tide" %}`, where nothing else in the file could give that name a value. */
import { ConstantValues } from '../constant-values';
import { type Constants, ExpressionReader } from '../expression/reader';
import { isMark, type Token } from '../expression/token';
import { DYNAMIC, emptySyntax } from '../syntax';
import type { Tag } from './scan';

interface Definition {
  readonly value: readonly Token[];
  /** It holds from its tag to the end of the branch that the tag stands in. */
  readonly start: number;
  end: number;
}

const NO_KEYWORDS = { names: new Set<string>() };
const BLOCKS = new Set(['if', 'for', 'with', 'macro', 'call']);
const DIVIDERS = new Set(['else', 'elif', 'elseif']);
/** The statements that bind no name. A project's own tag may bind any that it mentions. */
const ONLY_READING = new Set(['if', 'elif', 'elseif', 'trans', 'plural', 'pluralize']);

export function constantsOf(tags: readonly Tag[]): Constants {
  const definitions = definitionsIn(tags);
  if (definitions.size === 0) return () => undefined;
  dropRebound(definitions, tags);

  const values: ConstantValues<Definition> = new ConstantValues(({ value }) => {
    const [only, ...others] = new ExpressionReader(value, 'jinja', NO_KEYWORDS, emptySyntax(), lookUp).read();
    return only && others.length === 0 ? only.values : [DYNAMIC];
  });
  const lookUp: Constants = ({ text, start }) => {
    const definition = definitions.get(text);
    return definition && definition.start <= start && start < definition.end
      ? values.at(definition, start)
      : undefined;
  };
  return lookUp;
}

function assignedName({ name, tokens }: Tag): string | undefined {
  return name?.text === 'set' && isMark(tokens[1], '=') ? tokens[0]?.text : undefined;
}

function definitionsIn(tags: readonly Tag[]): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  /** Those whose branch has not ended, with how many blocks were open around each. */
  const live: { readonly definition: Definition; readonly depth: number }[] = [];
  let depth = 0;
  for (const tag of tags) {
    const [statement, name] = [tag.name?.text ?? '', assignedName(tag)];
    if (name) {
      const definition = { value: tag.tokens.slice(2), start: tag.end, end: Infinity };
      definitions.set(name, definition);
      live.push({ definition, depth });
    } else if (BLOCKS.has(statement)) depth++;
    else if (statement.startsWith('end') ? statement !== 'endtrans' : DIVIDERS.has(statement)) {
      // The end of any other block counts as that of the branch, which errs on the safe side.
      for (let last = live.at(-1); last && last.depth >= depth; last = live.at(-1)) {
        last.definition.end = tag.start;
        live.pop();
      }
      if (statement.startsWith('end') && BLOCKS.has(statement.slice('end'.length))) depth--;
    }
  }
  return definitions;
}

function dropRebound(definitions: Map<string, Definition>, tags: readonly Tag[]): void {
  for (const tag of tags) {
    const name = assignedName(tag);
    if (name && definitions.get(name)?.start !== tag.end) definitions.delete(name);
    const onlyReads = name !== undefined || !tag.name || ONLY_READING.has(tag.name.text);
    if (onlyReads && !hasArrow(tag.tokens)) continue;
    for (const { kind, text } of tag.tokens) if (kind === 'name') definitions.delete(text);
  }
}

/** Twig's `item => …` binds its parameters. */
function hasArrow(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) => isMark(token, '=') && isMark(tokens[index + 1], '>'));
}
