import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Failure } from '../../diagnostics/diagnostic';
import type { Warn } from '../../formats/format';
import { FILE_FORMATS, formatNameOf } from '../../formats/table';
import { bilingualStore } from './bilingual';
import { monolingualStore } from './monolingual';
import type { Store } from './store';

export interface Opening {
  readonly path: string;
  readonly name: string;
  readonly bytes: Buffer | undefined;
  /** Unless the extension and the content are to tell it. */
  readonly formatName?: string | undefined;
  readonly fromCode?: string | undefined;
  readonly allowsNul?: boolean | undefined;
}

/** A file that holds nothing counts as new. Warnings go to `diagnostics`. Throws `Failure`. */
export function openStore(opening: Opening, diagnostics: Diagnostic[], remedy?: string): Store {
  const { path, name, bytes, fromCode, allowsNul, formatName = formatNameOf(path, bytes) ?? '' } = opening;
  const holds = FILE_FORMATS[formatName];
  if (!holds) {
    const message = 'this is not in a format of translations that potsmith knows';
    throw new Failure({ code: 'unknown-format', file: name, message, remedy });
  }
  const warn: Warn = (warning) => void diagnostics.push({ file: name, ...warning, severity: 'warning' });
  const file = { path, name, bytes, fromCode, allowsNul, formatName, holds, warn };
  return holds.sourceTexts ? bilingualStore(file, holds.load()) : monolingualStore(file, holds.load());
}
