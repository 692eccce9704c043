/** Merges the versions of a header, field by field. */

import type { Entry } from '../../catalog/entry';
import { fieldOf, fieldsOf, withField } from '../../catalog/header';
import { parsePluralForms } from '../../catalog/plurals/rule';
import { changed, eachOf, type MergedEntry, mergedEntry, type Versions } from './entry';

/** The translations mean something else under another value of these. Programs write the rest. */
const MEANINGFUL = /^(?:Plural-Forms|X-Skeleton)$/i;

export function mergedHeader(versions: Versions<Entry | undefined>): MergedEntry | undefined {
  const { ours, theirs } = versions;
  if (!ours || !theirs) return mergedEntry(versions);
  const comments = mergedEntry(eachOf(versions, (one) => one && { ...one, translations: ours.translations }));
  let entry = comments?.entry ?? ours;
  const rivals: [string, string][] = [];
  for (const name of Object.keys({ ...fieldsOf(ours), ...fieldsOf(theirs) })) {
    const values = eachOf(versions, (one) => fieldOf(one, name));
    const settle = () => {
      const [own, other] = [values.ours, values.theirs].map((one) =>
        /INTEGER|YEAR-MO-DA/.test(one ?? '') ? '' : one,
      );
      if (!own || !other) return own || other || values.ours;
      if (MEANINGFUL.test(name) && plain(own) !== plain(other)) rivals.push([name, other]);
      return /-Date$/i.test(name) && other > own ? other : own;
    };
    const value = changed(values, settle);
    if (value !== fieldOf(entry, name)) entry = withField(entry, name, value);
  }
  const rival = rivals.reduce((header, [name, value]) => withField(header, name, value), entry);
  return { entry, rival: rivals.length > 0 ? rival : undefined };
}

/** One spelling for the rules that mean the same. */
function plain(value: string): string {
  const rule = parsePluralForms(value);
  return 'forms' in rule ? JSON.stringify(rule.forms) : value;
}
