import type { Step } from '../../catalog/keyed/leaf';
import { Failure } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { Warn } from '../format';
import type { Branch } from '../nested/tree';

/** A file that the gem would write. */
export interface Bundle {
  /** As the configuration has it, from the application's root. */
  readonly path: string;
  readonly text: string;
}

/** What the gem would get from the running application. */
export interface Application {
  /** By locale. */
  readonly translations: Branch;
  readonly defaultLocale: string;
  /** Whether a locale is to be written. One that is not still serves as a fallback. */
  isWanted(locale: Step): boolean;
  /** Takes warnings on the configuration. */
  readonly warn: Warn;
}

/** A root key of a locale file must not lead out of the folder. Throws `Failure`. */
export function pathWith(pattern: string, placeholder: string, locale: Step): string {
  if (/^\w[\w@+-]*$/.test(String(locale))) return pattern.replaceAll(placeholder, String(locale));
  const message = `${quoted(String(locale))} is not a locale, so it cannot be part of ${pattern}`;
  throw new Failure({ code: 'bad-locale', message });
}
