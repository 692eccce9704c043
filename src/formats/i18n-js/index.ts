/** The bundles of the gem i18n-js, from its own configuration. They are written, and never read. */

import { LineIndex } from '../../../parsers/line-index';
import { SourceError } from '../../../parsers/source-error';
import { quoted } from '../../diagnostics/wording';
import type { Input, Warn } from '../format';
import { located } from '../nested/text';
import { isNull, type Member, textIn } from '../nested/tree';
import { openText } from '../text-file';
import { parseYaml } from '../yaml/parse';
import type { Application, Bundle } from './bundle';
import { isHash } from './hashes';
import { entriesIn, settingIn } from './settings';
import { bundlesOfVersion3 } from './version-3';
import { bundlesOfVersion4, isEnabled } from './version-4';

const ERB = /<%(?<!^[ \t]*#.*)/m;
const SHARED = 'js_extend sort_translation_keys json_only';

const KEYS = {
  3: {
    top: `translations fallbacks js_available_locales export_i18n_js ${SHARED}`.split(' '),
    entry: `file only except namespace pretty_print prefix suffix ${SHARED}`.split(' '),
  },
  4: {
    top: 'translations embed_fallback_translations export_files lint_translations lint_scripts check'.split(
      ' ',
    ),
    entry: ['file', 'patterns'],
  },
};

/** A configuration is version 4's if an entry has `patterns`. An empty one gets version 3's default. Throws `Failure`. */
export function bundlesFor(input: Input, application: Omit<Application, 'warn'>): Bundle[] {
  const { text } = openText(input);
  const { warn } = input;
  return located(input.name, text, () => {
    const config = configOf(text, warn);
    const lines = new LineIndex(text);
    const version = entriesIn(config)?.some(({ entry }) => settingIn(entry, 'patterns')) ? 4 : 3;
    for (const { start = 0, message, remedy } of unheeded(config, version))
      warn({ code: 'not-read', line: lines.lineAt(start), message, remedy });
    return (version === 4 ? bundlesOfVersion4 : bundlesOfVersion3)(config, { ...application, warn }, lines);
  });
}

function configOf(text: string, warn: Warn): Member {
  const erb = ERB.exec(text);
  if (erb) throw new SourceError('ERB needs Ruby to run: write what it would give here', erb.index);
  const config = parseYaml(text, warn);
  if (isHash(config.data) || isNull(config.data)) return config;
  throw new SourceError('the configuration must be a map of settings', config.start ?? 0);
}

function* unheeded(config: Member, version: 3 | 4) {
  const unknownIn = ({ data }: Member, known: readonly string[]) =>
    [...(isHash(data) ? data.members : [])]
      .filter(([key]) => !known.includes(String(key)))
      .map(([key, { start }]) => ({
        start,
        message: `version ${version} of i18n-js has no setting ${quoted(String(key))} here`,
        remedy: undefined,
      }));
  yield* unknownIn(config, KEYS[version].top);
  for (const { entry } of entriesIn(config) ?? []) yield* unknownIn(entry, KEYS[version].entry);
  const runtime = settingIn(config, 'export_i18n_js');
  if (textIn(runtime?.data)) {
    const remedy = 'keep the copy that you have, or install the npm package i18n-js@3';
    yield { start: runtime?.start, message: "the gem's i18n.js is not copied", remedy };
  }
  if (isEnabled(config, 'export_files')) {
    const message = 'the templates of export_files need Ruby, so only the JSON is written';
    yield { start: settingIn(config, 'export_files')?.start, message, remedy: undefined };
  }
}
