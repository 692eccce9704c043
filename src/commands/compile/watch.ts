import { dirname } from 'node:path';
import type { Outcome } from '../../diagnostics/diagnostic';
import { watchCatalogs } from '../../locales/watch';
import type { Settings } from '../../options/settings';
import { slashed } from '../../system/paths';
import { repeatOnChange } from '../../system/watch';
import { type CompileResult, compileWith } from './compile';

/** Compiles now, and again whenever a catalog or the configuration changes. */
export function watchAndCompile(
  currentSettings: () => Promise<Settings>,
  onRound: (result: CompileResult | Outcome) => void,
): Promise<never> {
  return repeatOnChange(async (onFolder, setTest) => {
    const settings = await currentSettings();
    const { configFile } = settings;
    const isCatalog = watchCatalogs(settings, onFolder);
    if (configFile) onFolder(dirname(configFile));
    setTest((path) => isCatalog(path) || path === slashed(configFile ?? ''));
    onRound(await compileWith(settings));
  }, onRound);
}
