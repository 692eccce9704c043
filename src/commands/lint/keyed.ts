import { hasText, isFuzzy } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { LocaleFolder } from '../../locales/folder';
import { missingKeysOf } from '../../locales/keyed/gaps';
import { staleTranslations } from '../../locales/keyed/past';
import { keyedCatalogsIn, type Visit } from '../../locales/keyed/visit';
import { keyedJudge, type Off, waivedBy } from '../../locales/rules/judge';
import type { Settings } from '../../options/settings';
import { type Finding, findingAt, type Report } from './finding';
import { CONTENT_FAULTS } from './gettext';

export async function* keyedReports(
  folder: LocaleFolder,
  settings: Settings,
  off: Off,
  diagnostics: Diagnostic[],
): AsyncGenerator<Report> {
  const said: Diagnostic[] = [];
  for await (const keyed of keyedCatalogsIn(folder, settings, said)) {
    const judge = keyedJudge(keyed, off);
    const shipped = keyed.messages.filter((entry) => hasText(entry) && !isFuzzy(entry));
    const findings = [
      ...gapsIn(keyed, settings),
      ...shipped.flatMap((entry) => judge(entry).map((one) => findingAt(keyed.file.name, entry, one))),
    ];
    yield { file: keyed.file, findings: findings.filter(({ diagnostic }) => !off.has(diagnostic.code)) };
  }
  for (const diagnostic of said) {
    const file = [...folder.translations, ...folder.whole.templates].find(
      ({ name }) => name === diagnostic.file,
    );
    if (file && diagnostic.severity === 'error' && CONTENT_FAULTS.includes(diagnostic.code))
      yield { file, findings: [{ diagnostic }] };
    else diagnostics.push(diagnostic);
  }
}

/** A key that the file lacks is reported where the source language has it. */
function gapsIn(keyed: Visit, settings: Settings): Finding[] {
  const { file, surplus, since, originOf } = keyed;
  const warning = (code: string, message: string) => ({ severity: 'warning', code, message }) as const;
  const missing = missingKeysOf(keyed).flatMap((entry) => {
    const origin = originOf(entry);
    const verdict = warning('missing-key', `${quoted(entry.context ?? '')} is missing from ${file.name}`);
    return origin && !waivedBy(entry).includes(verdict.code)
      ? [findingAt(origin.file, { ...entry, line: origin.line }, verdict)]
      : [];
  });
  const spare = surplus
    .filter((entry) => !waivedBy(entry).includes('surplus-key'))
    .map((entry) =>
      findingAt(
        file.name,
        entry,
        warning('surplus-key', `the source language has no ${quoted(entry.context ?? '')}`),
      ),
    );
  const [entries, stale] = since
    ? [[...since.stale.keys()], staleTranslations(keyed, since, settings.since ?? '')]
    : [[], []];
  return [...missing, ...spare, ...stale.map((one, at) => findingAt(file.name, entries[at], one))];
}
