/** The options that stand for Lingui's own configuration. */
import type { LinguiSettings, LinguiVersion } from '../../parsers/syntax';
import { badOption } from './checks';

/** How Lingui's macros are set up. An override can set these for some files. */
export interface LinguiOptions {
  /** Such as `5` or `6.6`. By default it is that of the nearest `package.json` that names Lingui. */
  readonly linguiVersion?: string;
  /** Lingui's `macro.corePackage` and `macro.jsxPackage`. */
  readonly linguiMacroPackage?: readonly string[];
  /** Lingui's `runtimeConfigModule.Trans`, as `MODULE` or `MODULE,EXPORT`. */
  readonly linguiTrans?: string;
  /** Lingui's `macro.jsxPlaceholderAttribute`. */
  readonly linguiPlaceholderAttribute?: string;
  /** Lingui's `macro.jsxPlaceholderDefaults`, each as `TAG=NAME`. */
  readonly linguiPlaceholderDefault?: readonly string[];
  /** Lingui's `macro.idPrefixLeader`. */
  readonly linguiIdPrefixLeader?: string;
}

/** The options of Lingui's PO formatter. */
export interface LinguiNoteOptions {
  /** `printLinguiId`. */
  readonly linguiPrintId?: boolean;
  /** `explicitIdAsDefault`. */
  readonly linguiExplicitIdAsDefault?: boolean;
  /** `printPlaceholdersInComments`. */
  readonly linguiPlaceholderNotes?: boolean;
}

/** A major alone stands for its last release. Throws `Failure`. */
export function parseLinguiVersion(text: string): LinguiVersion {
  const [, major, minor = 99] = /^(\d+)(?:\.(\d+)(?:\.\d+)?)?$/.exec(text) ?? [];
  if (!major) throw badOption(`"${text}" is not a version of Lingui`, 'write one such as 5 or 6.6');
  return { major: Number(major), minor: Number(minor) };
}

/** Throws `Failure`. */
export function parsePlaceholderDefault(text: string): [tag: string, name: string] {
  const [, tag, name] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!tag || !name) throw badOption(`"${text}" does not name an element`, 'write TAG=NAME, such as a=link');
  return [tag, name];
}

export function linguiSettings(options: LinguiOptions): LinguiSettings {
  const { linguiVersion, linguiTrans, linguiPlaceholderDefault: defaults } = options;
  const [module, name = 'Trans'] = linguiTrans?.split(',') ?? [];
  return {
    version: linguiVersion === undefined ? undefined : parseLinguiVersion(linguiVersion),
    macroPackages: options.linguiMacroPackage,
    trans: module ? { module, name } : undefined,
    placeholderAttribute: options.linguiPlaceholderAttribute,
    placeholderDefaults: defaults && Object.fromEntries(defaults.map(parsePlaceholderDefault)),
    idPrefixLeader: options.linguiIdPrefixLeader,
  };
}

/** A workspace of pnpm's may keep its versions in the second. */
export const MANIFESTS = ['package.json', 'pnpm-workspace.yaml'];
/** The first that has a number decides. `@lingui/macro` ended at 5, and may have been left behind. */
const PACKAGES = ['cli', 'core', 'react', 'babel-plugin-lingui-macro', 'macro'];

/** The lowest version that a manifest's range allows, which is the one that was installed when it was written. */
export function linguiVersionIn(manifest: string): LinguiVersion | undefined {
  const [version] = PACKAGES.flatMap(
    (name) =>
      new RegExp(`@lingui/${name}["']?\\s*:\\s*["']?[\\^~>=v ]*(\\d+(?:\\.\\d+)?)`).exec(manifest)?.[1] ?? [],
  );
  return version === undefined ? undefined : parseLinguiVersion(version);
}
