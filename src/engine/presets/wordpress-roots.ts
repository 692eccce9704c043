/** A plugin or theme is the folder of the file with its header. It decides which declared messages count, and their domain. */
import { posix } from 'node:path';
import type { Origin } from '../../../parsers/wordpress/origins';
import type { Extracted, Message } from '../extraction';

interface Root {
  readonly folder: string;
  readonly domain: string;
}

/** The plugin or theme at or above a folder. */
type Lookup = (folder: string) => Root | undefined;

/** A file that lies directly in one of these is a plugin by itself, and its neighbours are not its parts. */
const PLUGINS_FOLDER = /\/(?:wp-content\/plugins|mu-plugins)$/;

export function settleByRoots(files: readonly Extracted[]): Extracted[] {
  const pluginOf = rootLookup(files, 'plugin');
  const themeOf = rootLookup(files, 'theme');
  return files.map(({ path, messages }) => {
    if (!messages.some(({ origin }) => origin)) return { path, messages };
    const owners = ownersOf(path, pluginOf, themeOf);
    return { path, messages: messages.flatMap((message) => settled(message, owners)) };
  });
}

/** For each origin, what its messages in this file belong to, or false if WordPress would not read them there. */
type Owners = Record<Origin, Root | undefined | false>;

function ownersOf(path: string, pluginOf: Lookup, themeOf: Lookup): Owners {
  const folder = posix.dirname(path);
  const parent = posix.dirname(folder);
  const [plugin, theme] = [pluginOf(folder), themeOf(folder)];
  const nearest = plugin && plugin.folder.length > (theme?.folder.length ?? 0) ? plugin : (theme ?? plugin);
  const themeUnder = (name: string) => !!theme && path.startsWith(`${theme.folder}/${name}/`) && theme;
  return {
    // A header further down, such as a bundled library's, is never shown.
    plugin: !pluginOf(parent) && !themeOf(parent) && plugin,
    theme: theme?.folder === folder && theme,
    template: theme ?? false,
    pattern: themeUnder('patterns'),
    variation: themeUnder('styles'),
    settings: theme ?? plugin,
    block: nearest,
  };
}

function settled(message: Message, owners: Owners): Message[] {
  const owner = owners[message.origin as Origin];
  if (owner === false) return [];
  return [owner ? { ...message, domain: message.domain ?? owner.domain } : message];
}

/** Of roots within one another, the outermost counts. */
function rootLookup(files: readonly Extracted[], kind: Origin): Lookup {
  const roots = new Map<string, Root>();
  for (const { path, messages } of files) {
    const header = messages.find(({ origin }) => origin === kind);
    const folder = header && posix.dirname(path);
    if (!folder || roots.has(folder) || PLUGINS_FOLDER.test(folder)) continue;
    roots.set(folder, { folder, domain: header.domain ?? posix.basename(folder) });
  }
  const lookUp: Lookup = (folder) => {
    const parent = posix.dirname(folder);
    return (parent === folder ? undefined : lookUp(parent)) ?? roots.get(folder);
  };
  return lookUp;
}
