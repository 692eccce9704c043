import type { Syntax } from '../../parsers/syntax';
import type { Decoded } from '../system/decode';
import type { Extraction } from './extraction';
import type { FileSettings } from './file-settings';
import { findMessages } from './find-messages';
import { keywordsFor } from './keywords/defaults';
import { parserFor } from './languages/layers';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from './languages/table';
import { pluginFailure } from './plugins/load';
import { type Reader, readerFor } from './reader';

const embeddedSettings = new WeakMap<FileSettings, Map<string, FileSettings>>();

/** Whether a template's scripts could hold messages, by JavaScript's keywords. */
export function mayHoldScriptMessages(text: string, host: FileSettings): boolean {
  return readsScripts(host) && embeddedReader(host, 'javascript').mayHoldMessages(text);
}

export function readsScripts({ layers, inlineScripts = true }: FileSettings): boolean {
  return inlineScripts && layers.some((name) => name && LANGUAGES[name].hasScripts);
}

/** What a file's embedded code holds, by language. The host's comments apply to it too. Throws `SourceError`. */
export function readEmbeddedCode(host: Syntax, source: Decoded, settings: FileSettings): Extraction[] {
  const embedded = settings.inlineScripts === false ? [] : (host.embedded ?? []);
  return embedded.flatMap((code) => {
    const reader = embeddedReader(settings, code.language, code.namedBy);
    if (!reader.mayHoldMessages(source.text)) return [];
    const syntax = code.read(parserFor(reader.settings.layers), reader.query);
    return findMessages({ ...syntax, comments: [...syntax.comments, ...host.comments] }, source, reader);
  });
}

function embeddedReader(host: FileSettings, language: string, plugin?: string): Reader {
  if (plugin && !LANGUAGE_NAMES.includes(language as LanguageName))
    throw pluginFailure(
      plugin,
      `returned a region in "${language}", which is not a language that potsmith reads`,
    );
  return readerFor(settingsAs(language as LanguageName, host));
}

/** The same settings for another language, with that language's own keywords. */
export function settingsAs(language: LanguageName, host: FileSettings): FileSettings {
  const known = embeddedSettings.get(host) ?? new Map<string, FileSettings>();
  const { searchAs, mayBeScript, overruled, hasUnreadLayer, ...shared } = host;
  const settings = known.get(language) ?? {
    ...shared,
    layers: [language],
    keywords: host.choice ? keywordsFor([language], host.choice) : host.keywords,
  };
  embeddedSettings.set(host, known.set(language, settings));
  return settings;
}
