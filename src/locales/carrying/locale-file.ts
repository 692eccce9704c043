import { isSameLocale } from '../../catalog/locale';
import { type Diagnostic, Failure } from '../../diagnostics/diagnostic';
import type { CatalogFile, CatalogFormat, KeyedFile, KeyedFormat, Target } from '../../formats/format';
import { FILE_FORMATS, formatNameOf } from '../../formats/table';

/** A file of any format, which need not exist yet. */
export type LocaleFile = Target & {
  readonly path: string;
  readonly formatName: string;
  readonly bytes: Buffer | undefined;
} & (
    | { readonly kind: 'keyed'; readonly format: KeyedFormat; readonly content: KeyedFile | undefined }
    | { readonly kind: 'catalog'; readonly format: CatalogFormat; readonly content: CatalogFile | undefined }
  );

export interface Opening {
  readonly path: string;
  readonly name: string;
  readonly bytes: Buffer | undefined;
  /** Unless the extension and the content are to tell it. */
  readonly formatName?: string | undefined;
  readonly fromCode?: string | undefined;
}

/** A file that holds nothing counts as new. Warnings go to `diagnostics`. Throws `Failure`. */
export function openLocaleFile(opening: Opening, diagnostics: Diagnostic[], remedy?: string): LocaleFile {
  const { path, name, bytes, fromCode, formatName = formatNameOf(path, bytes) } = opening;
  const format = formatName === undefined ? undefined : FILE_FORMATS[formatName]?.load();
  if (!format || !formatName)
    throw new Failure({
      code: 'unknown-format',
      file: name,
      message: 'this is not in a format of translations that potsmith knows',
      remedy,
    });
  const warn: Target['warn'] = (warning) =>
    void diagnostics.push({ file: name, ...warning, severity: 'warning' });
  const content = bytes?.length ? format.open({ bytes, name, fromCode, warn }) : undefined;
  return { path, name, warn, bytes, formatName, kind: format.kind, format, content } as LocaleFile;
}

/** The file's own spelling of a locale, if it states that one. */
export function statedAs(locale: string | undefined, { content }: LocaleFile): string | undefined {
  const stated = content?.locales ?? [];
  return (
    stated.find((one) => one === locale) ??
    stated.find((one) => locale !== undefined && isSameLocale(one, locale))
  );
}
