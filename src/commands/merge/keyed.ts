import { OUTDATED } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import type { LocaleFolder } from '../../locales/folder';
import { FilledFiles, missingKeysOf, surplusIn } from '../../locales/keyed/gaps';
import { staleTranslations } from '../../locales/keyed/past';
import { keyedCatalogsIn } from '../../locales/keyed/visit';
import type { Remarks } from '../../locales/outcome';
import type { Settings } from '../../options/settings';
import type { Output } from '../../system/writing/write';

/** Adds the keys that each file lacks, and names those that the source has dropped. */
export async function mergedKeyedFiles(
  folder: LocaleFolder,
  settings: Settings,
  { diagnostics, findings }: Remarks,
): Promise<Output[]> {
  const filled = new FilledFiles();
  for await (const keyed of keyedCatalogsIn(folder, settings, diagnostics)) {
    const { file, opened, since } = keyed;
    diagnostics.push(
      ...surplusIn(keyed),
      ...(since ? staleTranslations(keyed, since, settings.since ?? '') : []),
    );
    if (!opened.bytes) {
      const [message, remedy] = ['there is no such file yet', `run potsmith init ${file.locale}`];
      diagnostics.push({ severity: 'warning', code: 'no-translation', file: file.name, message, remedy });
    } else if (filled.add(keyed) && settings.check) {
      const details = missingKeysOf(keyed).map(({ context }) => `+ ${context}`);
      const message = `the file lacks ${counted(details.length, 'key')} of the source language`;
      findings.push({ severity: 'error', code: OUTDATED, file: file.name, message, details });
    }
  }
  return settings.check ? [] : filled.outputs;
}
