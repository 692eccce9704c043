import { countDifference, listDifference } from '../catalog/describe';
import { type Aspect, difference, isEmpty } from '../catalog/difference';
import { type Diagnostic, diagnosticOf } from '../diagnostics/diagnostic';
import { readPo } from '../po/read';
import { type Change, withLf } from './changes';

export const OUTDATED = 'outdated';

const CONTENT: readonly Aspect[] = ['plural', 'notes', 'flags'];
const REFERENCE_LINE = /^#:.*\n/gm;

/** What `--check` says of a file that would change, or nothing if the change may pass. */
export function checkChange(
  { name, current, template }: Change,
  ignoreReferences = false,
): Diagnostic | undefined {
  const outdated = (message: string, details?: string[]): Diagnostic => ({
    severity: 'error',
    code: OUTDATED,
    file: name,
    message,
    details,
  });
  if (!template) return outdated('no source uses this domain any more');
  if (!current) return outdated('the file is missing', listDifference(difference([], template.entries, [])));

  const [before, after] = unsharedEntries(withLf(current), template.bytes, ignoreReferences);
  if (ignoreReferences && before === '' && after === '') return undefined;
  try {
    const entriesOf = (text: string) => readPo(Buffer.from(text, 'latin1'), name).entries;
    const found = difference(
      entriesOf(before),
      entriesOf(after),
      ignoreReferences ? CONTENT : [...CONTENT, 'references'],
    );
    if (isEmpty(found)) return outdated('the messages are current, but the header or layout is not');
    return outdated(`the file is out of date: ${countDifference(found)}`, listDifference(found));
  } catch (thrown) {
    return outdated(`the file is damaged: ${diagnosticOf(thrown).message}`);
  }
}

/**
 * Each file without the entries that the other has too, so that usually few are left to parse. The
 * texts have a character for each byte, which is far quicker to get and to compare than UTF-8.
 */
function unsharedEntries(before: Uint8Array, after: Uint8Array, ignoreReferences: boolean): [string, string] {
  const blocksOf = ({ buffer, byteOffset, length }: Uint8Array) =>
    Buffer.from(buffer, byteOffset, length).toString('latin1').replace(/\n$/, '').split('\n\n');
  const keyOf = (block: string) => (ignoreReferences ? block.replace(REFERENCE_LINE, '') : block);
  const [old, wanted] = withoutCommonRuns(blocksOf(before), blocksOf(after));
  const without = (blocks: readonly string[], others: readonly string[]) => {
    const shared = new Set(others.map(keyOf));
    return blocks.filter((block) => !shared.delete(keyOf(block))).join('\n\n');
  };
  return [without(old, wanted), without(wanted, old)];
}

/** Walks two lists in step, and drops the items that match. It finds its step again after one odd item. */
function withoutCommonRuns(a: readonly string[], b: readonly string[]): [string[], string[]] {
  const [restOfA, restOfB]: [string[], string[]] = [[], []];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    if (a[i] === b[j]) [i, j] = [i + 1, j + 1];
    else if (a[i] === b[j + 1]) restOfB.push(b[j++] ?? '');
    else if (a[i + 1] === b[j]) restOfA.push(a[i++] ?? '');
    else {
      restOfA.push(a[i++] ?? '');
      restOfB.push(b[j++] ?? '');
    }
  }
  return [restOfA.concat(a.slice(i)), restOfB.concat(b.slice(j))];
}
