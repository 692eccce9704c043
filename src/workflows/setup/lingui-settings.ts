/** What a configuration of Lingui states. It is read as text, so a value that it computes is not known. */
import { posix } from 'node:path';
import type { Config } from '../../options/options';
import { UNRELATED } from '../../sources/frameworks';
import type { Repo } from './repository';

export interface LinguiSettings {
  readonly file: string;
  /** What the paths start from. */
  readonly folder: string;
  /** Those whose places are stated in full. `path` has `{locale}`, and no extension. */
  readonly catalogs: readonly { readonly path: string; readonly files: string[] }[];
  readonly options: Config;
  /** That of its compiled files, unless a bundler compiles them. */
  readonly extension: string | undefined;
  /** The format of its catalogs, if that is not plain PO. */
  readonly otherFormat: string | undefined;
}

const NAME = /^(?:lingui\.config\.[cm]?[jt]s|\.linguirc(?:\.\w+)?|package\.json)$/;
const STRING = /"([^"\n]*)"|'([^'\n]*)'|`([^`$]*)`/g;
const COMMENT = new RegExp(`(${STRING.source})|//.*|/\\*[^]*?\\*/`, 'g');
const SORTS: Record<string, string> = { messageId: 'message-id', origin: 'origin' };
const EXTENSIONS: Record<string, string> = { es: '.mjs', ts: '.ts', json: '.json' };

/** A string, a word, or a list or an object with none inside. */
const valueOf = (key: string, text: string) =>
  new RegExp(`\\b${key}["']?\\s*:\\s*(\\[(?:${STRING.source}|[^\\]])*\\]|\\{[^{}]*\\}|[^,\\n]*)`).exec(
    text,
  )?.[1] ?? '';
const stringsIn = (text: string) => [...text.matchAll(STRING)].map(([, ...parts]) => parts.join(''));

export function linguiSettingsIn(repo: Repo): LinguiSettings[] {
  return repo.paths.flatMap((file) => {
    if (!NAME.test(posix.basename(file)) || UNRELATED.test(posix.dirname(`/${file}`))) return [];
    const whole = repo.textOf(file);
    const text = file.endsWith('package.json')
      ? /"lingui"\s*:\s*\{.*/s.exec(whole)?.[0]
      : whole.replace(COMMENT, '$1');
    return text ? settingsOf(file, text, repo) : [];
  });
}

function settingsOf(file: string, text: string, repo: Repo): LinguiSettings {
  const all = (key: string) => stringsIn(valueOf(key, text));
  const is = (key: string, value: boolean) => valueOf(key, text).startsWith(String(value));
  const folder = posix.dirname(file);
  const rooted = (path: string) => posix.join(path.replace('<rootDir>', all('rootDir')[0] ?? '.'), '.');
  const stated =
    text.slice(text.search(/\bcatalogs["']?\s*:|$/)).match(/\{(?:"[^"\n]*"|'[^'\n]*'|[^{}])*\}/g) ?? [];
  const catalogs = (
    /\bcatalogs\b/.test(text) ? stated : ["path: 'locale/{locale}/messages', include: ['.']"]
  ).flatMap((one) => {
    const [path, include, exclude] = ['path', 'include', 'exclude'].map((key) => valueOf(key, one)) as [
      string,
      string,
      string,
    ];
    const isLiteral = ![path, include, exclude].some((value) => /[^\s[\],}]/.test(value.replace(STRING, '')));
    if (!isLiteral || !path.includes('{locale}') || path.includes('{name}') || !include) return [];
    const left = stringsIn(exclude).filter((glob) => !glob.includes('node_modules'));
    const files = [...stringsIn(include).map(rooted), ...left.map((glob) => `!${rooted(glob)}`)];
    return { path: rooted(stringsIn(path).join('')), files };
  });
  const defaults = [...valueOf('jsxPlaceholderDefaults', text).matchAll(/(\w+)["']?\s*:\s*["'](\w+)/g)];
  const options = {
    preset: 'lingui',
    // One that is computed is nearly always English.
    sourceLocale: all('sourceLocale')[0] ?? (valueOf('sourceLocale', text) ? 'en' : undefined),
    sort: SORTS[all('orderBy')[0] ?? ''],
    addLocation: is('origins', false) ? 'never' : is('lineNumbers', false) ? 'file' : undefined,
    linguiPrintId: is('printLinguiId', true) || undefined,
    linguiExplicitIdAsDefault: is('explicitIdAsDefault', true) || undefined,
    linguiPlaceholderNotes: is('printPlaceholdersInComments', false) ? false : undefined,
    linguiMacroPackage: [...all('corePackage'), ...all('jsxPackage')],
    linguiPlaceholderAttribute: all('jsxPlaceholderAttribute')[0],
    linguiPlaceholderDefault: defaults.map(([, tag, name]) => `${tag}=${name}`),
    linguiIdPrefixLeader: all('idPrefixLeader')[0],
    linguiTrans: all('Trans').join() || undefined,
  };
  const manifest = repo.textOf(posix.join(folder, 'package.json'));
  const isBundled =
    /"@lingui\/(?:vite-plugin|loader|metro-transformer)"/.test(manifest) &&
    !manifest.includes('lingui compile');
  return {
    file,
    folder,
    catalogs,
    options: Object.fromEntries(
      Object.entries(options).filter(([, value]) => value !== undefined && String(value) !== ''),
    ),
    extension:
      isBundled || /\bcatalogsMergePath\b/.test(text)
        ? undefined
        : (EXTENSIONS[all('compileNamespace')[0] ?? ''] ??
          (/lingui compile.*--typescript/.test(manifest) ? '.ts' : '.js')),
    otherFormat:
      /@lingui\/format-(po-gettext|json|csv)/.exec(text)?.[1] ??
      all('format').find((name) => /^(?:po-gettext|minimal|lingui|csv)$/.test(name)),
  };
}
