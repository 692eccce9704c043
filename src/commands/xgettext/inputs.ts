import { type Diagnostic, diagnosticOf, Failure } from '../../diagnostics/diagnostic';
import { extractBytes } from '../../engine/extract-file';
import type { FileSettings } from '../../engine/file-settings';
import { extensionOf, type Layers, layersOf } from '../../engine/languages/layers';
import type { Source } from '../../sources/collect';
import { Pool } from '../../sources/pool/pool';
import { extractionOf } from '../../sources/pool/task';
import { referenceTo } from '../../sources/template-entry';
import { decode } from '../../system/decode';
import { pathFrom } from '../../system/paths';
import { readBytes } from '../../system/read';
import { locate } from './locate';
import type { Request } from './request';
import { flagRulesOf, isTemplateLanguage, keywordsOf } from './vocabulary';

/** All messages go to one file. */
export const ONE_DOMAIN = 'messages';

const STANDARD_INPUT = 'standard input';

interface Input {
  readonly file: string;
  /** Nothing for standard input. */
  readonly path: string | undefined;
  readonly settings: FileSettings;
}

/** Extracts the input files, in the order in which they were named. */
export async function readInputs(request: Request, diagnostics: Diagnostic[]): Promise<Source[]> {
  const settingsByLayers = new Map<string, FileSettings>();
  const inputs = [...new Set([...listedIn(request.filesFrom), ...request.files])].flatMap((name): Input[] => {
    try {
      const { file, paths } = find(name, request.directories);
      const layers = layersFor(file, request);
      const settings = settingsByLayers.get(layers.join()) ?? settingsFor(layers, request);
      settingsByLayers.set(layers.join(), settings);
      // GNU takes the first file of a name, and xgettext-template all of them.
      if (paths.length < 2 || !isTemplateLanguage(layers[0])) return [{ file, path: paths[0], settings }];
      return paths.map((path) => ({ file: pathFrom(process.cwd(), path), path, settings }));
    } catch (thrown) {
      diagnostics.push(diagnosticOf(thrown));
      return [];
    }
  });

  const pool = new Pool();
  for (const { path, settings } of inputs) if (path) pool.add({ path, settings });
  const results = (await pool.finish()).values();
  return inputs.map(({ file, path, settings }) => {
    const found = path ? extractionOf(results.next().value) : extractBytes(readBytes(0, file), settings);
    for (const diagnostic of found.diagnostics) diagnostics.push({ ...diagnostic, file });
    const messages = found.messages.map((message) => ({ ...message, domain: undefined }));
    return {
      file,
      reference: path ? referenceTo(file.replace(/^(?:\.\/)+/, '')) : file,
      messages,
      domain: ONE_DOMAIN,
    };
  });
}

function listedIn(list: string | undefined): string[] {
  if (list === undefined) return [];
  const { text } = decode(list === '-' ? readBytes(0, STANDARD_INPUT) : readBytes(list));
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/** A list made on Windows has backslashes. */
function find(name: string, directories: readonly string[]): { file: string; paths: string[] } {
  if (name === '-') return { file: STANDARD_INPUT, paths: [] };
  const file = name.replaceAll('\\', '/');
  const paths = [name, file]
    .map((spelling) => locate(spelling, directories))
    .find(({ length }) => length > 0);
  if (!paths) throw new Failure({ code: 'missing-path', file: name, message: 'no such file' });
  return { file, paths };
}

/** Build systems add `.in` to a file that they fill in. GNU's users give it Vue and TypeScript as JavaScript. */
function layersFor(file: string, { language, fallback }: Request): Layers {
  const name = file.replace(/(?:\.in)+$/, '');
  const byName = layersOf(name, []);
  if (language === 'javascript' && (byName?.[0] === 'vue' || byName?.[0] === 'typescript')) return byName;
  const layers = language ? layersOf(name, [{ extension: '', name: language }]) : byName;
  if (layers) return layers;
  if (fallback && extensionOf(name) === '') return [fallback];
  const message = 'this is not named as a file of any language that potsmith reads';
  throw new Failure({ code: 'no-language', file, message, remedy: 'name its language with -L' });
}

function settingsFor(layers: Layers, request: Request): FileSettings {
  const { commentTag, fromCode, allStrings, flagRules } = request;
  return {
    layers,
    keywords: keywordsOf(layers, request),
    commentTags: commentTag === undefined ? [] : [commentTag],
    whitespace: 'keep',
    guessFormats: true,
    fromCode,
    gnu: {
      allStrings,
      flagRules: flagRulesOf(layers, flagRules),
      chosen: keywordsOf(layers, { ...request, defaultKeywords: false }),
    },
  };
}
