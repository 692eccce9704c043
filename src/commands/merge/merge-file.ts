import type { Entry } from '../../catalog/entry';
import { pluralFormsFor } from '../../catalog/plurals/languages';
import { formCountOf } from '../../catalog/plurals/rule';
import { ruleFor } from '../../catalog/plurals/usual';
import { withLocations } from '../../catalog/references';
import { translationHeader } from '../../catalog/translation-header';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { editPo } from '../../formats/po/edit';
import { encodePo } from '../../formats/po/encode';
import type { LayoutOptions } from '../../formats/po/layout';
import type { CatalogFile, TranslationFile } from '../../locales/folder';
import { type Loaded, loadCatalog, loadTemplate } from '../../locales/load';
import { mergeCatalog } from '../../locales/merging/merge-catalog';
import type { Remarks } from '../../locales/outcome';
import type { Options } from '../../options/options';
import type { Output } from '../../system/writing/write';
import { isSameCatalog, outdated } from './outdated';

/** Plain data, so that another thread can take it. */
export interface Task {
  readonly file: TranslationFile;
  readonly template: CatalogFile;
  readonly options: Pick<Options, 'check' | 'ignoreReferences' | 'fuzzy' | 'obsolete' | 'addLocation'> &
    LayoutOptions;
  /** The whole file is to be laid out afresh. */
  readonly laysOut: boolean;
}

export interface Merged extends Remarks {
  readonly output?: Output;
}

/** Tasks come by template, so only the last one read is kept. */
export function fileMerger(): (task: Task) => Merged {
  let last: { path: string; loaded: Loaded | undefined; faults: Diagnostic[] } | undefined;
  return (task) => {
    if (last?.path !== task.template.path) {
      const faults: Diagnostic[] = [];
      last = { path: task.template.path, loaded: loadTemplate(task.template, faults), faults };
    }
    const diagnostics = [...last.faults];
    const old = last.loaded && loadCatalog(task.file, diagnostics);
    return old && last.loaded ? mergeFile(old, last.loaded, task) : { diagnostics, findings: [] };
  };
}

function mergeFile(old: Loaded, template: Loaded, { file, options, laysOut }: Task): Merged {
  const { check, ignoreReferences, fuzzy = true, obsolete = true, addLocation = 'full' } = options;
  const header = old.header ?? translationHeader(template.header, file.locale, pluralFormsFor(file.locale));
  const messages = template.messages.map((entry) => withLocations(entry, addLocation));
  const merging = {
    plurals: pluralsOf(header, file.locale),
    offersNearMatches: fuzzy,
    keepsObsolete: obsolete,
  };
  const revised = [{ entry: header, old: old.header }, ...mergeCatalog(old.entries, messages, merging)];
  const entries = revised.map(({ entry }) => entry);
  const isCurrent = isSameCatalog(old.entries, entries, check && ignoreReferences);
  if (check)
    return {
      diagnostics: [],
      findings: isCurrent ? [] : [outdated(file.name, old.entries, entries, ignoreReferences)],
    };
  const content = laysOut
    ? encodePo(old, entries, options)
    : isCurrent
      ? old.bytes
      : editPo(old, revised, options);
  return {
    diagnostics: [],
    findings: [],
    output: { path: file.path, name: file.name, was: old.bytes, content },
  };
}

function pluralsOf(header: Entry, locale: string) {
  const rule = ruleFor(header, locale);
  return 'forms' in rule
    ? { formCount: rule.forms.length, rule }
    : { formCount: formCountOf(header), rule: undefined };
}
