/** A file's namespaces, and what each imports. */
import { countBefore } from '../line-index';
import { isGroup, restOfStatement, splitAt, type Token, type Tokens, unqualified, wordOf } from './tokens';

export interface Namespace {
  readonly start: number;
  /** In lower case. Empty for the global one. */
  readonly name: string;
  readonly tokens: Tokens;
  /** The last part of each imported function's name, by its alias in lower case. */
  readonly functions: ReadonlyMap<string, string>;
  readonly importedConstants: ReadonlySet<string>;
}

/** In order. The first is what stands before any `namespace`. */
export function namespacesOf(file: Tokens): Namespace[] {
  const sections = [{ start: 0, name: '', tokens: [] as Token[] }];
  for (const [index, token] of file.entries()) {
    const next = file[index + 1];
    if (
      wordOf(token) === 'namespace' &&
      (next?.kind === 'name' || isGroup(next, '{')) &&
      isFirst(file, index)
    ) {
      const body = next.kind === 'name' ? file[index + 2] : next;
      sections.push({
        start: token.start,
        name: wordOf(next),
        tokens: isGroup(body, '{') ? [...body.tokens] : [],
      });
    } else if (!isHeading(file, index)) sections.at(-1)?.tokens.push(token);
  }
  return sections.map((section) => ({ ...section, ...importsOf(section.tokens) }));
}

export function namespaceAt(namespaces: readonly Namespace[], index: number): Namespace {
  return namespaces[countBefore(namespaces, ({ start }) => start <= index) - 1] as Namespace;
}

/** Whether the token starts a statement. */
export function isFirst(tokens: Tokens, index: number): boolean {
  const before = tokens[index - 1];
  return !before || (before.kind !== 'string' && (before.text === ';' || before.text === '{'));
}

/** Whether the token is the name or the braces of a `namespace`. */
function isHeading(file: Tokens, index: number): boolean {
  const follows = (distance: number) => wordOf(file[index - distance]) === 'namespace';
  return follows(1) || (follows(2) && isGroup(file[index], '{'));
}

function importsOf(tokens: Tokens): Pick<Namespace, 'functions' | 'importedConstants'> {
  const functions = new Map<string, string>();
  const importedConstants = new Set<string>();
  for (let index = 0; index < tokens.length; index++) {
    if (wordOf(tokens[index]) !== 'use' || !isFirst(tokens, index)) continue;
    const statement = restOfStatement(tokens, index + 1);
    const last = statement.at(-1);
    for (const item of splitAt(isGroup(last, '{') ? last.tokens : statement, ',')) {
      const kinds = [wordOf(statement[0]), wordOf(item[0])];
      const alias = item.at(-1);
      const name = wordOf(item.at(-2)) === 'as' ? item.at(-3) : alias;
      if (name?.kind !== 'name' || alias?.kind !== 'name') continue;
      if (kinds.includes('function')) functions.set(unqualified(wordOf(alias)), unqualified(name.text));
      else if (kinds.includes('const')) importedConstants.add(unqualified(alias.text));
    }
    index += statement.length;
  }
  return { functions, importedConstants };
}
