import { countDifference, listDifference } from '../../catalog/describe';
import { type Aspect, difference, isEmpty } from '../../catalog/difference';
import { type Diagnostic, diagnosticOf, OUTDATED } from '../../diagnostics/diagnostic';
import { readPo } from '../../formats/po/read';
import { type Change, withLf } from './changes';
import { unsharedEntries } from './unshared';

const CONTENT: readonly Aspect[] = ['plural', 'notes', 'flags'];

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
  if (!current)
    return outdated(
      'the file is missing',
      listDifference(
        difference([], template.entries ?? readPo(Buffer.from(template.bytes), name).entries, []),
      ),
    );

  const [before, after] = unsharedEntries(withLf(current), template.bytes, ignoreReferences);
  if (ignoreReferences && before.length + after.length === 0) return undefined;
  try {
    const entriesOf = (bytes: Buffer) => readPo(bytes, name).entries;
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
