import type { Outcome } from '../diagnostics/diagnostic';
import { counted } from '../diagnostics/wording';
import { lacksLocaleFolder } from '../locales/folder';
import type { Options } from '../options/options';
import { resolveSettings, type Settings } from '../options/settings';
import { OPTIONS } from '../options/table';
import { checkOption } from '../options/validate';
import type { Invocation } from './command';

export const FOLDER_HELP = { outputFolder: 'The same again, as extract calls it' };

export const SINCE_HELP = {
  since: 'Among files with keys, name the translations whose source changed after that commit',
};

export const PRINTING_HELP = { format: 'text, or json, which is the same as --json' };

/** The settings of a command whose words are locale folders, or files in them. Throws `Failure`. */
export async function folderSettings(
  { name, options, words, reporter }: Invocation,
  lacksFolder = lacksLocaleFolder,
): Promise<Settings> {
  const settings = await resolveSettings(
    name,
    { ...options, localeFolder: words.length > 0 ? words : options.localeFolder },
    lacksFolder,
  );
  reporter.options = settings;
  return settings;
}

/** `--json`, `--format json` and `--reporter json` all ask for JSON. A configured format is compile's. */
export function printsJson({ format }: Options, { json, reporter, cwd }: Settings): boolean {
  if (format === undefined) return json === true || reporter === 'json';
  return checkOption('--format', { ...OPTIONS.format, choices: ['text', 'json'] }, format, cwd) === 'json';
}

/** What became of the files, for a summary. */
export function writtenOr(
  otherwise: string,
  { status, written }: Outcome & { written: readonly string[] },
): string {
  if (written.length === 0) return status === 2 ? 'nothing written' : otherwise;
  return `wrote ${written.length > 3 ? counted(written.length, 'file') : written.join(', ')}`;
}
