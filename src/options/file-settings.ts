import type { FileSettings } from '../engine/file-settings';
import { keywordsFor } from '../engine/keywords/defaults';
import type { Layers } from '../engine/languages/layers';
import { linguiSettings } from './lingui';
import type { FileOptions, ModelOptions, Options } from './options';

export const DEFAULT_TAG = 'TRANSLATORS:';

/** What the engine needs of the options, for a file in these languages. */
export function fileSettings(
  layers: Layers,
  options: FileOptions & ModelOptions & Pick<Options, 'formatFlags'>,
): FileSettings {
  const { defaultKeywords, preset, keyword, ignoreTable, ignoreColumn } = options;
  const { ejsOpenDelimiter: open = '<', ejsDelimiter: mark = '%', ejsCloseDelimiter: close = '>' } = options;
  return {
    layers,
    keywords: keywordsFor(layers, options),
    choice: { defaultKeywords, preset, keyword },
    inlineScripts: options.inlineScripts,
    commentTags: [DEFAULT_TAG, ...(options.addComments ?? [])],
    whitespace: options.whitespace ?? 'keep',
    guessFormats: options.formatFlags ?? true,
    fromCode: options.fromCode,
    dialect: {
      presets: preset,
      ejsDelimiters: { open, mark, close },
      lingui: linguiSettings(options),
      vueRuntime: options.vueRuntime,
      jinjaTrimmed: options.jinjaTrimmed,
      jinjaNewstyle: options.jinjaNewstyle,
      jinjaTrimBlocks: options.jinjaTrimBlocks,
      jinjaLstripBlocks: options.jinjaLstripBlocks,
      models: { ignoreTable, ignoreColumn, classKeys: options.modelClassKeys },
    },
  };
}
