import type { Diagnostic } from '../diagnostics/diagnostic';
import { counted } from '../diagnostics/wording';
import { filteredAmong } from '../system/git/listings';
import type { Repository } from '../system/git/repository';
import { pathFrom, relativeTo } from '../system/paths';
import type { ScannedFile } from './scan';

/** A warning if sources were read as committed, and a checkout would put them through a filter. */
export async function filterWarnings(files: readonly ScannedFile[], cwd: string): Promise<Diagnostic[]> {
  const byRepository = new Map<Repository, string[]>();
  for (const { path, store, config } of files) {
    if (!store || config.settings.searchAs) continue;
    const { repository } = store;
    (byRepository.get(repository) ?? byRepository.set(repository, []).get(repository))?.push(path);
  }
  const warnings: Diagnostic[] = [];
  for (const [repository, paths] of byRepository) {
    const inside = paths.map(relativeTo(repository.top)).filter((path) => !path.startsWith('../'));
    const [first, ...others] = new Set(await filteredAmong(inside, repository).catch(() => []));
    if (first === undefined) continue;
    const more = others.length > 0 ? ` (and so are ${counted(others.length, 'more', 'more')})` : '';
    warnings.push({
      severity: 'warning',
      code: 'filtered',
      file: pathFrom(cwd, `${repository.top}/${first}`),
      message: `this file is read as it was committed, without the filter that .gitattributes gives its checkout${more}`,
      remedy: 'if the filter changes messages, run on a checkout instead',
    });
  }
  return warnings;
}
