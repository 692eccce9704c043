import { isSameLocale } from '../../catalog/locale';
import { hasOutlineOf } from '../../formats/po/outline';
import type { Options } from '../../options/options';

const EMPTY_TEXT = /\nmsgstr ""\n(?!")/;

/** Whether it is plain at a glance that `mergeAsLingui` would leave a catalog as it is. Most runs change few catalogs. */
export function isInStep(
  { bytes, locale }: { readonly bytes: Buffer | undefined; readonly locale: string },
  template: Buffer | undefined,
  { sourceLocale = 'en' }: Pick<Options, 'sourceLocale'>,
): boolean {
  if (!bytes || !template || !hasOutlineOf(template, bytes)) return false;
  return !isSameLocale(locale, sourceLocale) || !EMPTY_TEXT.test(bytes.toString('latin1'));
}
