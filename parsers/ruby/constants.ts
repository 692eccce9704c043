import { ConstantValues } from '../constant-values';
import type { Value } from '../syntax';
import { type Program, valuesOf } from './expression';
import type { Layout } from './layout';
import { find, scopeOf } from './namespaces';
import { type Outline, outlineOf } from './outline';
import type { Token } from './tokens';

const ASSIGNED_NAME = /=(?![=~>])(?<=(?<![\w\u0080-\uffff])(\p{Lu}[\w\u0080-\uffff]*)[ \t]*=)/gu;

/** Adds a file's constants to its layout. The file is walked only if a call names one that it assigns. */
export function programOf(layout: Layout): Program {
  const { source, regions, turns } = layout;
  let candidates: ReadonlySet<string | undefined> | undefined;
  let walked: { readonly outline: Outline | undefined } | undefined;
  const values = new ConstantValues((tokens: readonly Token[]) => valuesOf(program, tokens));

  const constantAt = (names: readonly string[], start: number): readonly Value[] | undefined => {
    candidates ??= new Set(Array.from(source.matchAll(ASSIGNED_NAME), ([, name]) => name));
    if (!candidates.has(names.at(-1))) return undefined;
    walked ??= { outline: outlineOf(layout) };
    const definition = walked.outline && definitionOf(walked.outline, names, start);
    return definition && values.at(definition, start);
  };
  const program: Program = { source, regions, turns, constantAt };
  return program;
}

/** The tokens of the one value that the path has at that place, if that is certain. */
function definitionOf(
  { scopes, assigned, changed }: Outline,
  names: readonly string[],
  start: number,
): readonly Token[] | undefined {
  const scope = scopes.get(start);
  const name = names.at(-1) ?? '';
  if (!scope || changed.has(name)) return undefined;
  // Ruby asks a class's ancestors before the top level, and one of them may have the file's other constant.
  const mayBeInherited =
    names.length === 1 && scope.outer && scope.owner.inherits && !scopeOf(name, scope).outer;
  if (mayBeInherited && assigned.get(name) !== 1) return undefined;
  const assignments = find(names, scope)?.assignments;
  return assignments?.length === 1 ? assignments[0] : undefined;
}
