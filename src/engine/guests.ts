import type { Syntax } from '../../parsers/syntax';
import type { Decoded } from '../system/decode';
import type { Extraction } from './extraction';
import type { FileSettings } from './file-settings';
import { findMessages } from './find-messages';
import { keywordsFor } from './keywords/defaults';
import { type Layers, languageNamed, languagesOf, parserFor } from './languages/layers';
import { type Reader, readerFor } from './reader';

const guestSettings = new WeakMap<FileSettings, Map<string, FileSettings>>();

/** Whether a template's scripts could hold messages, by JavaScript's keywords. */
export function mayHoldScriptMessages(text: string, host: FileSettings): boolean {
  return readsScripts(host) && guestReader(host, 'javascript').mayHoldMessages(text);
}

export function readsScripts({ layers, inlineScripts = true }: FileSettings): boolean {
  return inlineScripts && languagesOf(layers).some(({ hasScripts }) => hasScripts);
}

/** What each guest of a file holds. The host's comments speak of them too. Throws `SourceError`. */
export function readGuests(host: Syntax, source: Decoded, settings: FileSettings): Extraction[] {
  const guests = settings.inlineScripts === false ? [] : (host.guests ?? []);
  return guests.flatMap((guest) => {
    const reader = guestReader(settings, guest.language);
    if (!reader.mayHoldMessages(source.text)) return [];
    const syntax = guest.read(parserFor(reader.settings.layers), reader.query);
    return findMessages({ ...syntax, comments: [...syntax.comments, ...host.comments] }, source, reader);
  });
}

function guestReader(host: FileSettings, language: string): Reader {
  const known = guestSettings.get(host) ?? new Map<string, FileSettings>();
  const settings = known.get(language) ?? settingsFor([languageNamed(language)], host);
  guestSettings.set(host, known.set(language, settings));
  return readerFor(settings);
}

function settingsFor(layers: Layers, host: FileSettings): FileSettings {
  return {
    ...host,
    layers,
    keywords: host.choice ? keywordsFor(layers, host.choice) : host.keywords,
  };
}
