import type { Entry } from '../../catalog/entry';
import { type PluralRule, pluralRuleOf, statedPluralForms } from '../../catalog/plurals/rule';
import { hasText, isFuzzy } from '../../catalog/state';
import { type Diagnostic, diagnosticOf, type Outcome } from '../../diagnostics/diagnostic';
import type { CatalogFile, TranslationFile } from '../../locales/folder';
import { lacksLocaleFolder } from '../../locales/folder';
import { detached, duplicatesIn, errorAt, type Loaded, readCatalog } from '../../locales/load';
import { inLocaleFolder } from '../../locales/outcome';
import { type EntryRules, TEMPLATE_RULES, TRANSLATION_RULES } from '../../locales/rules/entry-rules';
import { headerProblems } from '../../locales/rules/header-rules';
import { narrowed, needTranslations } from '../../locales/select';
import type { FolderOptions, TranslationOptions, Written } from '../../options/options';
import { OFF_BY_DEFAULT } from '../../options/rule-names';
import { resolveSettings, type Settings } from '../../options/settings';

export type LintOptions = Written<FolderOptions & Pick<TranslationOptions, 'enable' | 'disable'>>;

/** The findings are its diagnostics, and the code of each is the name of its rule. */
export interface LintResult extends Outcome {
  /** How many templates and translations were checked. */
  readonly fileCount: number;
}

/** Faults in what a file holds, as against failures to get at it. */
const CONTENT_FAULTS = ['syntax', 'encoding'];

/** Does the work of `potsmith lint`. Rejects only for bad options. */
export async function lint(options: LintOptions = {}): Promise<LintResult> {
  return lintWith(await resolveSettings(options, lacksLocaleFolder));
}

export async function lintWith(settings: Settings): Promise<LintResult> {
  const off = rulesTurnedOff(settings);
  let fileCount = 0;
  const outcome = await inLocaleFolder(settings, (whole, { diagnostics, findings }) => {
    const folder = narrowed(whole, settings);
    const templates = settings.locale?.length ? [] : folder.templates;
    if (templates.length === 0) needTranslations(folder);
    for (const file of [...templates, ...folder.translations]) {
      fileCount++;
      try {
        for (const finding of findingsIn(file, off))
          (finding.severity === 'error' ? findings : diagnostics).push(finding);
      } catch (thrown) {
        const diagnostic = detached(diagnosticOf(thrown));
        (CONTENT_FAULTS.includes(diagnostic.code) ? findings : diagnostics).push(diagnostic);
      }
    }
  });
  return { ...outcome, fileCount };
}

/** Flags overrule the configuration. */
function rulesTurnedOff({ layers }: Settings): Set<string> {
  const off = new Set<string>(OFF_BY_DEFAULT);
  for (const { options } of layers) {
    for (const name of options.enable ?? []) off.delete(name);
    for (const name of options.disable ?? []) off.add(name);
  }
  return off;
}

/** Throws `Failure`. */
function findingsIn(file: CatalogFile | TranslationFile, off: ReadonlySet<string>): Diagnostic[] {
  const catalog = readCatalog(file);
  const { header, messages } = catalog;
  const isOn = ({ code }: Diagnostic) => !off.has(code);
  const apply = (rules: EntryRules, entries: readonly Entry[], plurals?: PluralRule) =>
    Object.entries(rules)
      .filter(([code]) => !off.has(code))
      .flatMap(([code, check]) =>
        entries.flatMap((entry) =>
          check(entry, plurals).map((message) => errorAt(file, entry, { code, message })),
        ),
      );

  const duplicates = duplicatesIn(catalog.entries, file).filter(isOn);
  if (!('locale' in file)) return [...duplicates, ...apply(TEMPLATE_RULES, messages)];
  const reviewed = messages.filter((entry) => hasText(entry) && !isFuzzy(entry));
  return [
    ...duplicates,
    ...headerProblems(catalog, file.locale)
      .map((problem) => errorAt(file, header, problem))
      .filter(isOn),
    ...apply(TRANSLATION_RULES, reviewed, soundRuleOf(catalog)),
  ];
}

/** A missing or faulty rule is one finding, not one for each plural. */
function soundRuleOf({ header }: Loaded): PluralRule | undefined {
  const rule = statedPluralForms(header) && pluralRuleOf(header);
  return rule && 'forms' in rule ? rule : undefined;
}
