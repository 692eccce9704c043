import { compareText } from '../../diagnostics/order';
import type { Extracted } from '../extraction';
import type { FileSettings } from '../file-settings';
import { PRESETS, type PresetName } from './table';

/** The files after each preset has had its say on those that it applies to. */
export function settledByPresets<File extends Extracted & { readonly settings: FileSettings }>(
  files: readonly File[],
): readonly File[] {
  return (Object.keys(PRESETS) as PresetName[]).reduce((all, name) => {
    const { settle } = PRESETS[name];
    const own = settle ? all.filter(({ settings }) => settings.choice?.preset?.includes(name)) : [];
    if (!settle || own.length === 0) return all;
    const sorted = own.toSorted((a, b) => compareText(a.path, b.path));
    const settled = new Map(settle(sorted).map(({ path, messages }) => [path, messages]));
    return all.map((file) => ({ ...file, messages: settled.get(file.path) ?? file.messages }));
  }, files);
}
