import { mentions } from '../../parsers/mentions';
import type { Query } from '../../parsers/syntax';
import type { Format } from '../catalog/placeholders/grammars';
import { parseKeyword } from './keywords/keyword';
import { indexKeywords, type KeywordIndex, lastName } from './keywords/match';
import { languagesOf } from './languages/layers';
import type { FileSettings } from './message';

/** Settings, with what the engine works out from them once for all the files that share them. */
export interface Reader {
  readonly settings: FileSettings;
  readonly keywords: KeywordIndex;
  readonly query: Query;
  readonly formats: readonly Format[];
  /** False if the text has nothing worth loading and running a parser for. */
  mayHoldMessages(text: string): boolean;
}

const readers = new WeakMap<FileSettings, Reader>();

export function readerFor(settings: FileSettings): Reader {
  const reader = readers.get(settings) ?? prepare(settings);
  readers.set(settings, reader);
  return reader;
}

function prepare(settings: FileSettings): Reader {
  const { gnu, ejsDelimiters, vueRuntime, choice } = settings;
  const languages = languagesOf(settings.layers);
  const keywords = indexKeywords(settings.keywords);
  const flagged = gnu?.flagRules.map(({ name }) => lastName(name)) ?? [];
  const query = {
    names: new Set([...keywords.keys(), ...flagged]),
    chosen: new Set(
      (choice ? (choice.keyword ?? []).map(parseKeyword) : (gnu?.chosen ?? settings.keywords)).map(
        ({ name }) => name,
      ),
    ),
    allStrings: gnu?.allStrings,
    ejsDelimiters,
    vueRuntime,
  };
  return {
    settings,
    keywords,
    query,
    formats: settings.guessFormats ? languages.flatMap(({ formats }) => formats) : [],
    mayHoldMessages: (text) => mentions(text, query) || languages.some(({ markup }) => markup?.test(text)),
  };
}
