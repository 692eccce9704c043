/** Decides from a file's name whether it is read, and as what, or only searched for a warning. */
import type { FileSettings } from '../engine/file-settings';
import { extensionOf, type LanguageChoice, type Layers, layersOf } from '../engine/languages/layers';
import { LANGUAGES } from '../engine/languages/table';
import { PRESETS, type PresetName } from '../engine/presets/table';

/** How a file was come upon. The more directly the user asked for it, the sooner it draws a warning. */
export type FoundBy = 'in-folder' | 'by-extension' | 'named';

export interface Detection
  extends Pick<FileSettings, 'layers' | 'searchAs' | 'mayBeScript' | 'hasUnreadLayer' | 'overruled'> {
  /** The file of the plug-in that reads it. */
  readonly plugin?: string;
  readonly mayBeJade?: true;
}

/** All that can give a file a language besides its extension. */
export interface LanguageRules {
  readonly choices: readonly LanguageChoice[];
  /** A choice for every file was made for the whole project, and not by an override for some. */
  readonly overrulesAll: boolean;
  readonly presets: readonly PresetName[];
  readonly plugins: readonly { readonly path: string; readonly extension: string }[];
}

const endingIn = (extensions: string) =>
  new RegExp(`\\.(?:${extensions.trim().split(/\s+/).join('|')})$`, 'i');

/** Even where every file has one language, catalogs and our own drafts of them are not sources. */
const NEVER_SOURCE = /\.(?:pot?|mo|tmp|cache)$/;
const PROSE = endingIn('md markdown mkd rst rest adoc asciidoc rdoc textile org pod rtf log');
const PROSE_NAME =
  /\/(?:README|CHANGE(?:LOG|S)|NEWS|HISTORY|LICEN[CS]E|COPYING|HACKING|INSTALL|TODO)[^/.]*$/i;
/** Catalogs, lock files, and what tools make of sources. */
const DERIVED = endingIn(
  'pot?[~x] gmo xlf xliff arb lock lockb map snap patch diff orig rej bak sw[op] tsbuildinfo',
);
const LOCK_FILE = /[/-](?:lock|shrinkwrap)\.(?:json|yaml)$/;
/** Any other binary file is known by its bytes. These are not even opened. */
const BINARY =
  endingIn(`png jpe?g gif webp avif ico icns bmp tiff? psd woff2? [ot]tf eot mp[34] m4a ogg wav webm mov
  avi pdf zip t?gz bz2 xz 7z jar pyc class so dll exe wasm node sqlite3?`);
/** What a template may print that holds no code. */
const PLAIN_LAYER = /^$|^\.(?:x?html?|te?xt|md|blade|turbo_stream)\b/;

export function detectLanguage(file: string, foundBy: FoundBy, rules: LanguageRules): Detection | undefined {
  if (foundBy !== 'named' && NEVER_SOURCE.test(file)) return undefined;
  const { choices, plugins, presets } = rules;
  const name = file.toLowerCase();
  const choice = choices.find(({ extension }) => name.endsWith(extension));
  const plugin = choice?.extension ? undefined : plugins.find(({ extension }) => name.endsWith(extension));
  if (plugin) return { layers: ['plugin'], plugin: plugin.path };
  const claimed = presets.map((preset) => PRESETS[preset].languageOf?.(file)).find(Boolean);
  const layers = layersOf(file, choices) ?? (claimed && ([claimed] as Layers));
  if (!layers) return withoutLanguage(file, foundBy);
  const own = rules.overrulesAll && choice?.extension === '' ? layersOf(file, [])?.[0] : undefined;
  return {
    layers,
    ...(own && own !== layers[0] && { overruled: own }),
    ...(!own && layers[0] === 'pug' && name.endsWith('.jade') && { mayBeJade: true }),
    ...(hasUnreadLayer(file, layers) && { hasUnreadLayer: true }),
  };
}

function hasUnreadLayer(file: string, [outer, inner]: Layers): boolean {
  const stem = file.slice(0, file.length - extensionOf(file).length);
  return !inner && !!LANGUAGES[outer].hasScripts && !PLAIN_LAYER.test(extensionOf(stem));
}

function withoutLanguage(file: string, foundBy: FoundBy): Detection | undefined {
  const layers: Layers = ['text'];
  const extension = extensionOf(file);
  const mayBeScript = (['', '.cgi', '.fcgi', '.wsgi', '.in'].includes(extension) || undefined) as
    | true
    | undefined;
  if (foundBy !== 'in-folder')
    return { layers, searchAs: foundBy === 'named' ? 'named' : 'code', mayBeScript };
  if ([PROSE, PROSE_NAME, DERIVED, LOCK_FILE, BINARY].some((kind) => kind.test(file))) return undefined;
  // Django keeps the templates of its mails in such files.
  return { layers, searchAs: extension === '.txt' ? 'prose' : 'code', mayBeScript };
}
