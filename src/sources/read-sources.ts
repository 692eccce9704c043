import type { Diagnostic } from '../diagnostics/diagnostic';
import { compareText } from '../diagnostics/order';
import { type Extracted, NOTHING } from '../engine/extraction';
import { settledByPresets } from '../engine/presets/settle';
import { projectsOf } from '../options/projects';
import type { Settings } from '../options/settings';
import { relativeTo } from '../system/paths';
import { settingsKey } from './cache/digest';
import { openFileCache } from './cache/file-cache';
import type { Source } from './collect';
import { type FileConfig, fileConfigLookup } from './file-config';
import type { Observer, ScanContext, TreeScan } from './scan';
import { referenceTo } from './template-entry';
import { type Unread, unreadWarnings } from './unread';

export interface TreeMessages {
  /** The files that have messages, in the order of their references. */
  readonly sources: readonly Source[];
  readonly fileCount: number;
  readonly diagnostics: Diagnostic[];
}

/** One for each project. They share the cache. Throws `Failure`. */
export function scanContextsFor(whole: Settings, observer: Observer = {}): ScanContext[] {
  const cache = whole.cache === false ? undefined : openFileCache(whole);
  return projectsOf(whole).map((settings) => ({
    ...observer,
    settings,
    cache,
    configOf: fileConfigLookup(settings),
  }));
}

/** The folder that references start from. */
export function referenceBase({ referencesRelativeTo, outputFolder, cwd, root, preset }: Settings): string {
  return referencesRelativeTo ?? (preset?.includes('lingui') ? root : outputFolder) ?? cwd;
}

/** The messages of a scan's files, and all that there is to say of them. */
export function messagesOfScan(scan: TreeScan, { settings, cache }: ScanContext): TreeMessages {
  const nameOf = relativeTo(settings.cwd);
  const referenceOf = relativeTo(referenceBase(settings));
  const diagnostics = [...scan.diagnostics];
  const found: (Extracted & FileConfig)[] = [];
  const unread: Unread[] = [];
  // A preset that settles a file by its neighbours gives it another list, and so no identity.
  const identities = new Map<Source['messages'], string>();
  let fileCount = 0;
  for (const file of scan.files) {
    const { path, config } = file;
    if (typeof file.holds === 'number') file.holds = cache?.read(file.holds) ?? NOTHING;
    const { messages, diagnostics: own, suspected, isScript } = file.holds;
    if (!config.settings.searchAs || isScript) fileCount++;
    if (suspected) unread.push({ ...suspected, file: nameOf(path) });
    for (const diagnostic of own) diagnostics.push({ ...diagnostic, file: nameOf(path) });
    if (messages.length === 0) continue;
    found.push({ path, messages, settings: config.settings, domain: config.domain });
    if (cache && file.id) identities.set(messages, `${file.id} ${settingsKey(config.settings)}`);
  }
  const sources = settledByPresets(found).map(({ path, messages, domain, settings: own }) => ({
    file: nameOf(path),
    reference: referenceTo(referenceOf(path)),
    messages,
    domain,
    linguiMajor: own.dialect?.lingui?.version?.major,
    identity: identities.has(messages) ? `${identities.get(messages)} ${domain}` : undefined,
  }));
  return {
    sources: sources.sort((a, b) => compareText(a.reference, b.reference)),
    fileCount,
    diagnostics: diagnostics.concat(unreadWarnings(unread)),
  };
}
