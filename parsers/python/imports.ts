import { countBefore } from '../line-index';
import { is, isParenthesized, split, type Tokens, type Word } from './tokens';

/** For each new name that `from … import … as` gives, the imported names in source order. */
export type Renames = ReadonlyMap<string, readonly Word[]>;

export function findRenames(lines: readonly Tokens[], names: ReadonlySet<string>): Renames {
  const renames = new Map<string, Word[]>();
  for (const [imported, as, local] of lines.flatMap(importedItems)) {
    if (imported?.kind !== 'name' || !names.has(imported.text)) continue;
    // A plain import counts too: it takes the name back from an earlier rename.
    const name = is(as, 'as') && local?.kind === 'name' ? local.text : imported.text;
    if (!renames.has(name)) renames.set(name, []);
    renames.get(name)?.push(imported);
  }
  return renames;
}

/** The last import above the name decides. Without one, a function runs after an import below it. */
export function importedName(renames: Renames, name: Word): string | undefined {
  const imports = renames.get(name.text);
  if (!imports) return undefined;
  const above = countBefore(imports, ({ start }) => start < name.start);
  return imports[Math.max(above - 1, 0)]?.text;
}

/** Each `a` or `a as b` of a line's `from` statements. A plain `import` names modules only. */
function importedItems(line: Tokens): Tokens[] {
  if (!line.some((token) => is(token, 'import'))) return [];
  return split(line, ';').flatMap((statement) => {
    const [source = [], items = []] = split(statement, 'import');
    if (!source.some((token) => is(token, 'from'))) return [];
    return split(isParenthesized(items[0]) ? items[0].tokens : items, ',');
  });
}
