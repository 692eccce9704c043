/** Entities that a file declares. Android projects name their app so. Only plain text is ever expanded. */
import type { TextFile } from '../text-file';

/** Gives the text of a reference such as `&app;`, if it knows that one. */
export type Entities = (reference: string) => string | undefined;

const PLAIN_HERE = /<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"<&%]*)"|'([^'<&%]*)')\s*>/y;
/** How many characters entities may add to a file, besides as many as it has. */
const ALLOWANCE = 100_000;
const REMEDY = 'write its text wherever it is used';

/** `starts` are where the declarations are. Throws `Failure`, and so does the result. */
export function declaredEntities({ text, failure }: TextFile, starts: readonly number[]): Entities {
  const declared = new Map<string, { text: string; start: number }>();
  // Of two with one name, the first counts.
  for (const start of starts.toReversed()) {
    PLAIN_HERE.lastIndex = start;
    const [, name, inDouble, inSingle = ''] = PLAIN_HERE.exec(text) ?? [];
    if (name === undefined)
      throw failure(start, {
        code: 'syntax',
        message: 'this entity is not plain text, and potsmith expands no other kind',
        remedy: REMEDY,
      });
    declared.set(`&${name};`, { text: inDouble ?? inSingle, start });
  }
  let left = text.length + ALLOWANCE;
  return (reference) => {
    const entity = declared.get(reference);
    left -= entity?.text.length ?? 0;
    if (!entity || left >= 0) return entity?.text;
    throw failure(entity.start, {
      code: 'too-large',
      message: 'this entity expands too far',
      remedy: REMEDY,
    });
  };
}
