import { countDifference, listDifference } from '../catalog/describe';
import { type Aspect, difference, isEmpty } from '../catalog/difference';
import { type Diagnostic, diagnosticOf } from '../diagnostics/diagnostic';
import { normalised } from '../files/decode';
import { readPo } from '../po/read';
import type { Change } from './changes';

export const OUTDATED = 'outdated';

const CONTENT: readonly Aspect[] = ['plural', 'notes', 'flags'];
const REFERENCE_LINE = /^#:.*\n/gm;

/** What `--check` says of a file that would change, or nothing if the change may pass. */
export function checkChange(
  { name, current, catalog }: Change,
  ignoreReferences = false,
): Diagnostic | undefined {
  const outdated = (message: string, details?: string[]): Diagnostic => ({
    severity: 'error',
    code: OUTDATED,
    file: name,
    message,
    details,
  });
  if (!catalog) return outdated('no source uses this domain any more');
  if (!current) return outdated('the file is missing', listDifference(difference([], catalog.entries, [])));

  const [before, after] = unsharedEntries(normalised(current.toString()), catalog.text, ignoreReferences);
  if (ignoreReferences && before === '' && after === '') return undefined;
  try {
    const entriesOf = (text: string) => readPo(Buffer.from(text), name).entries;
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

/** Each text without the entries that the other has too. Usually few are left to parse. */
function unsharedEntries(before: string, after: string, ignoreReferences: boolean): [string, string] {
  const blocksOf = (text: string) => {
    const blocks = text.trimEnd().split('\n\n');
    return {
      blocks,
      keys: ignoreReferences ? blocks.map((block) => block.replace(REFERENCE_LINE, '')) : blocks,
    };
  };
  const [old, wanted] = [blocksOf(before), blocksOf(after)];
  const without = ({ blocks, keys }: typeof old, others: readonly string[]) => {
    const shared = new Set(others);
    return blocks.filter((_, index) => !shared.delete(keys[index] ?? '')).join('\n\n');
  };
  return [without(old, wanted.keys), without(wanted, old.keys)];
}
