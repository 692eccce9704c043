import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LATEST } from '../../parsers/javascript/lingui/version';
import type { Lingui } from '../catalog/lingui';
import { linguiVersionIn, MANIFESTS, parseLinguiVersion } from '../options/lingui';
import type { Options } from '../options/options';
import type { Settings } from '../options/settings';
import { isTaken } from '../system/read';

/** Nothing, unless the preset is on, or the catalogs are being compiled for Lingui. */
export function linguiIfUsed(folder: string, settings: Settings): Lingui | undefined {
  const { preset, command, format } = settings;
  const isUsed = preset?.includes('lingui') || (command === 'compile' && format === 'lingui');
  return isUsed ? linguiAt(folder, settings) : undefined;
}

/** The Lingui that the catalogs in a folder are for. */
export function linguiAt(
  folder: string,
  { linguiVersion, sort, linguiExplicitIdAsDefault }: Options,
): Lingui {
  return {
    major: linguiVersion === undefined ? majorAt(folder) : parseLinguiVersion(linguiVersion).major,
    order: sort === 'origin' || sort === 'file' ? 'origin' : sort === 'message-id' ? sort : 'message',
    explicitIdAsDefault: !!linguiExplicitIdAsDefault,
  };
}

/** That of the nearest manifest that has one, up to the top of the repository. */
function majorAt(folder: string): number {
  const [version] = MANIFESTS.flatMap((name) => linguiVersionIn(textAt(join(folder, name))) ?? []);
  if (version) return version.major;
  return dirname(folder) === folder || isTaken(join(folder, '.git'))
    ? LATEST.major
    : majorAt(dirname(folder));
}

function textAt(path: string): string {
  try {
    return statSync(path).isFile() ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}
