/** A template that is the source locale's `.po` file, which may have texts of its own. */

import { dirname } from 'node:path';
import { Failure } from '../../diagnostics/diagnostic';
import { duplicatesIn } from '../../locales/duplicates';
import { linguiIfUsed } from '../../locales/lingui';
import { isInStep } from '../../locales/merging/in-step';
import type { Opening } from '../../locales/store/open';
import { openStore } from '../../locales/store/open';
import type { Settings } from '../../options/settings';
import type { Template } from './catalogs';

/** The template, with the bytes of that file once it has its messages. Throws `Failure`. */
export function intoSourceCatalog(template: Template, file: Opening, settings: Settings): Template {
  const { sourceLocale: locale = 'en', width, wrap } = settings;
  const bytes = Buffer.from(template.bytes);
  const lingui = linguiIfUsed(dirname(file.path), settings);
  if (lingui && file.bytes && isInStep({ bytes: file.bytes, locale }, bytes, settings))
    return { ...template, entries: undefined, bytes: file.bytes };
  const catalog = openStore({ ...file, bytes }, []).catalogOf(undefined);
  const source = { name: file.name, catalog, messages: catalog.entries };
  const translation = openStore({ ...file, allowsNul: !!lingui }, []).translationOf(
    { ...file, locale, domain: template.domain, layout: '' },
    {
      locale,
      lingui,
      exists: true,
      template: () => source,
      texts: () => new Map(),
      leavesFor: () => new Map(),
    },
  );
  const [duplicate] = duplicatesIn(translation.catalog, file.name);
  if (duplicate) throw new Failure(duplicate);
  // A near match would be shown as the source text.
  return {
    ...template,
    entries: undefined,
    bytes: translation.update({ width, wrap, fuzzy: false }).bytes(),
  };
}
