/** What a sheet cannot hold. */
import type { Catalog } from '../../catalog/catalog';
import { dottedKey } from '../../catalog/keyed/leaf';
import { counted, quoted } from '../../diagnostics/wording';
import type { Warn } from '../format';

/** Why a format cannot hold a text, if it cannot. */
export type Limit = (text: string) => string | undefined;

/** The text, or else nothing and a warning. `name` is the key or the source text of its row. */
export function held(text: string, name: string, line: number, limit: Limit, warn: Warn): string {
  const reason = limit(text);
  if (reason) warn({ code: 'not-held', message: `a cell of ${quoted(name)} is left empty: ${reason}`, line });
  return reason ? '' : text;
}

export function warnOfValues(catalogs: readonly Catalog[], warn: Warn): void {
  const values = catalogs.flatMap(({ skeleton = [] }) =>
    skeleton.filter(({ value }) => value && value.type !== 'null'),
  );
  const keys = [...new Set(values.map(dottedKey))];
  if (keys.length === 0) return;
  warn({
    code: 'not-held',
    message: `${counted(keys.length, 'value that is not text is', 'values that are not text are')} left out of the sheet`,
    details: keys.map(quoted),
    remedy: 'they stay if the sheet is converted back into the file that it came from',
  });
}
