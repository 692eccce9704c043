/** What the settings of another extractor state. They are read as text, and never run. */

import { posix } from 'node:path';
import { attempt } from '../../diagnostics/diagnostic';
import { parseKeyword } from '../../engine/keywords/keyword';
import { UNRELATED } from '../../sources/frameworks';
import type { Repo } from './repository';
import { relativePath } from './repository';
import type { ReadOptions } from './trial';

export interface Stated {
  /** The folder that the settings are in. */
  readonly folder: string;
  readonly keywords: readonly string[];
  readonly options: ReadOptions;
  /** From the repository's top. */
  readonly template?: string | undefined;
  readonly inputs?: readonly string[] | undefined;
  /** Where a translation lies, from the template's folder. */
  readonly layout?: string | undefined;
  /** What it calls a compiled file, if not the usual. */
  readonly compiledName?: string | undefined;
}

type Reader = (text: string, folder: string) => Partial<Stated>;

const stringAt = (key: string, text: string) =>
  new RegExp(`\\b${key}["']?\\s*:\\s*["'\`]([^"'\`]+)`).exec(text)?.[1];

const vueGettext: Reader = (text, folder) => {
  const [input = '', output = ''] = ['input', 'output'].map((key) =>
    text.slice(Math.max(0, text.search(new RegExp(`\\b${key}\\s*:`)))),
  );
  const section = (part: string, key: string) =>
    part.startsWith(key) ? part.replace(/(?<=.)\b(?:in|out)put\s*:.*/s, '') : '';
  const outputFolder = stringAt('path', section(output, 'output')) ?? 'src/language';
  const template = posix.join(folder, outputFolder, stringAt('potPath', output) ?? 'messages.pot');
  const fromTemplate = relativePath(posix.dirname(template), posix.join(folder, outputFolder));
  const json = stringAt('jsonPath', output);
  const compiled = /\bsplitJson\s*:\s*true/.test(output)
    ? posix.join(json ?? '', '{locale}.json')
    : (json ?? 'translations.json');
  return {
    inputs: [posix.join(folder, stringAt('path', section(input, 'input')) ?? 'src')],
    template,
    layout: posix.join(fromTemplate, /\bflat\s*:\s*false/.test(output) ? '{locale}/app.po' : '{locale}.po'),
    compiledName: posix.join(fromTemplate, compiled),
  };
};

const babel: Reader = (text, folder) => {
  const output = /^output[-_]file\s*=\s*"?([^\s"]+\.pot)/m.exec(text)?.[1];
  const extensions = [...text.matchAll(/^\[jinja2: *\S*\*(\.\w+)\]/gm)].map(
    ([, extension]) => `${extension}=jinja`,
  );
  return {
    keywords: (/^\[[\w.]*extract_messages\][^[]*?^keywords\s*=\s*"?([^"\n]*)/ms.exec(text)?.[1] ?? '').split(
      /\s+/,
    ),
    options: {
      ...(extensions.length > 0 && { language: extensions }),
      ...(/^trimmed\s*=\s*true/im.test(text) && { jinjaTrimmed: true }),
    },
    template: output && posix.join(folder, output),
  };
};

/** Its paths start at the folder above. */
const potfiles: Reader = (text, folder) => {
  const files = text.split('\n').flatMap((line) => line.replace(/#.*|^\[.*?\]/g, '').trim() || []);
  return { inputs: [...new Set(files.map((file) => posix.join(folder, '..', file.split('/')[0] ?? '')))] };
};

const commandLine: Reader = (text, folder) => {
  if (!/xgettext|XGETTEXT|pybabel|make-pot/.test(text)) return {};
  const output = /(?:\s-o\s*|--output[= ])["']?([\w./-]+\.pot)\b/.exec(text)?.[1];
  const keywords = [...text.matchAll(/(?:\s-k\s?|--keywords?[= ])\\?["']?([A-Za-z_][\w:,]*)/g)].map(
    ([, spec = '']) => spec,
  );
  return { keywords, template: output && posix.join(folder, output) };
};

/** Transifex's, whose paths start above its own folder. */
const transifex: Reader = (text, folder) => {
  const [source, filter] = ['source_file', 'file_filter'].map(
    (key) => new RegExp(`^${key}\\s*=\\s*(\\S+)`, 'm').exec(text)?.[1],
  );
  if (!source?.endsWith('.pot') || /^source_file[^]*^source_file/m.test(text)) return {};
  const layout = filter && relativePath(posix.dirname(source), filter).replaceAll('<lang>', '{locale}');
  return {
    template: posix.join(folder, '..', source),
    layout: layout?.startsWith('..') ? undefined : layout,
  };
};

const READERS: readonly (readonly [name: RegExp, read: Reader])[] = [
  [/^gettext\.config\.[cm]?[jt]s$/, vueGettext],
  [/^(?:babel\.(?:cfg|ini)|setup\.cfg|pyproject\.toml)$/, babel],
  [/^POTFILES(?:\.in)?$/, potfiles],
  [/^config$/, transifex],
  [
    /^(?:package\.json|composer\.json|Makefile(?:\.\w+)?|Makevars|meson\.build|Rakefile|justfile|.*\.(?:sh|mk))$/,
    commandLine,
  ],
];

export function statedIn(repo: Repo): Stated[] {
  return repo.paths.flatMap((path) => {
    const read =
      path.split('/').length <= 5 && READERS.find(([name]) => name.test(posix.basename(path)))?.[1];
    if (!read || UNRELATED.test(posix.dirname(`/${path}`).replace(/\/\.tx$/, ''))) return [];
    const folder = posix.dirname(path);
    const { keywords = [], options = {}, template, inputs, ...others } = read(repo.textOf(path), folder);
    const sound = keywords.filter((spec) => spec && attempt(() => parseKeyword(spec), []));
    const isInside = (one: string) => !one.startsWith('..') && !one.startsWith('/');
    return {
      ...others,
      folder,
      keywords: sound,
      options,
      template: template && isInside(template) ? template : undefined,
      inputs: inputs?.filter(isInside),
    };
  });
}
