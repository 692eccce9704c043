import { mayUseLingui } from '../../parsers/javascript/lingui/sign';
import { mentions } from '../../parsers/mentions';
import type { Query } from '../../parsers/syntax';
import type { Format } from '../catalog/placeholders/grammars';
import type { FileSettings } from './file-settings';
import { parseKeyword } from './keywords/keyword';
import { indexKeywords, type KeywordIndex, lastName } from './keywords/match';
import { languagesOf } from './languages/layers';
import { PRESETS } from './presets/table';

/** Settings, with what the engine works out from them once for all the files that share them. */
export interface Reader {
  readonly settings: FileSettings;
  readonly keywords: KeywordIndex;
  readonly query: Query;
  readonly formats: readonly Format[];
  readonly ignoresEmptyContext: boolean;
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
  const { gnu, dialect, choice } = settings;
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
    ignoresCase: languages.some(({ ignoresCase }) => ignoresCase),
    allStrings: gnu?.allStrings,
    skipsEmbedded: settings.inlineScripts === false,
    ...dialect,
  };
  const presets = (choice?.preset ?? []).map((name) => PRESETS[name]);
  const markups = languages
    .flatMap(({ markup, family }) => [markup, ...presets.map((preset) => family && preset.markup?.[family])])
    .filter((markup) => markup !== undefined);
  const runsScripts = languages.some(({ family }) => family === 'javascript');
  return {
    settings,
    keywords,
    query,
    formats: settings.guessFormats ? languages.flatMap(({ formats }) => formats) : [],
    ignoresEmptyContext: presets.some((preset) => preset.ignoresEmptyContext),
    mayHoldMessages: (text) =>
      mentions(text, query) ||
      (runsScripts && mayUseLingui(text, query)) ||
      markups.some((markup) => markup.test(text)),
  };
}
