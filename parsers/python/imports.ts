import type { Scope } from './scopes';
import { is, isParenthesized, split, type Tokens } from './tokens';

/** Binds each `a` or `a as b` of an import statement. `from a import *` binds the name `*`. */
export function bindImports(statement: Tokens, scope: Scope): void {
  for (const item of itemsOf(statement)) {
    const [first] = item;
    const local = is(item.at(-2), 'as') ? item.at(-1) : first;
    if (!local || local.kind === 'string') continue;
    // A plain `import` names modules only.
    const imported = first?.kind === 'name' && is(statement[0], 'from') ? first : undefined;
    scope.bind(local.text, { from: local.end, imported });
  }
}

/** The new names that a file's imports give to any of the names, in whatever scope. */
export function renamesIn(lines: readonly Tokens[], names: ReadonlySet<string>): Set<string> {
  const items = lines
    .filter((line) => line.some((token) => is(token, 'import')))
    .flatMap((line) => split(line, ';').flatMap(itemsOf));
  return new Set(
    items.flatMap(([imported, , local]) =>
      imported?.kind === 'name' && names.has(imported.text) && local?.kind === 'name' ? local.text : [],
    ),
  );
}

function itemsOf(statement: Tokens): Tokens[] {
  const [, items = []] = split(statement, 'import');
  return split(isParenthesized(items[0]) ? items[0].tokens : items, ',');
}
