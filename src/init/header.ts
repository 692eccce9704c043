import type { Entry } from '../catalog/entry';
import { headerEntry, templateHeader, withField, withUtf8 } from '../catalog/header';
import { parseLocale } from '../locales/name';

/** A new translation's header: the template's, made out for the locale. It has no date of ours. */
export function translationHeader(
  template: Entry | undefined,
  locale: string,
  pluralForms: string | undefined,
): Entry {
  const { translations, comments } = template ?? templateHeader({});
  let header = withUtf8({ ...headerEntry([], comments), translations });
  // `msgfmt --check` wants these, and translators' editors fill them in.
  for (const name of ['PO-Revision-Date', 'Last-Translator', 'Language-Team']) {
    header = withField(header, name, '');
  }
  header = withField(header, 'MIME-Version', '1.0');
  header = withField(header, 'Content-Transfer-Encoding', '8bit');
  header = withField(header, 'Language', parseLocale(locale)?.name ?? locale);
  return withField(header, 'Plural-Forms', pluralForms);
}
