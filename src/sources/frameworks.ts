/** What a project's manifests say of how it is translated. They are read as text. */
import { join, posix } from 'node:path';
import { attempt } from '../diagnostics/diagnostic';
import type { Config } from '../options/options';
import { onceEach } from '../system/once';
import { borrowBytes } from '../system/read';

export interface Framework {
  readonly name: string;
  /** The names of the files that show it, and what they then hold. */
  readonly manifest: RegExp;
  readonly sign: RegExp;
  /** What its sources need. The defaults miss much of a framework that has any. */
  readonly reading?: Config;
  /** Where its files go if there are none yet, from the manifest's folder. */
  readonly folders?: (manifest: string, folder: string) => Config;
  /** How its translations are laid out and compiled. */
  readonly shipping?: (localeFolder: string) => Config;
  /** The names of its templates, if they have fixed ones. */
  readonly domains?: RegExp;
  /** A folder with this file may have translations of its own, in a folder like the project's. */
  readonly appMarker?: string;
  /** It looks messages up by key, so there is nothing to extract. */
  readonly hasKeys?: true;
}

const onNpm = (...names: string[]) => ({
  manifest: /^package\.json$/,
  sign: new RegExp(`"(?:${names.join('|')})"\\s*:\\s*"`),
});
const asGem = (name: string) => ({
  manifest: /^Gemfile$|\.gemspec$/,
  sign: new RegExp(`^[^#\\n]*(?:gem|dependency)[ (]+["']${name}["']`, 'm'),
});

const forVue = (compiledFolder: string): Config => ({ format: 'vue-gettext', compiledFolder });

const FRAMEWORKS: readonly Framework[] = [
  {
    name: 'WordPress',
    manifest: /\.php$|^style\.css$/,
    sign: /^(?:[ \t]*<\?php)?[ \t/*#@]*(?:Plugin|Theme) Name:/im,
    reading: { preset: 'wordpress' },
    folders(header, folder) {
      const field = (name: string) =>
        new RegExp(`^(?:[ \\t]*<\\?php)?[ \\t/*#@]*${name}:(.*?)(?:\\*/|\\?>|$)`, 'im')
          .exec(header)?.[1]
          ?.trim();
      return {
        outputFolder: field('Domain Path')?.replace(/^\/|\/$/g, '') || 'languages',
        onlyDomain: field('Text Domain') || folder,
        packageName: field('(?:Plugin|Theme) Name') || undefined,
      };
    },
    shipping: () => ({ layout: '{domain}-{locale}.po', format: 'wordpress', beside: true }),
  },
  {
    name: 'Django',
    manifest: /^(?:manage\.py|setup\.(?:py|cfg)|pyproject\.toml|Pipfile|requirements.*\.(?:txt|in))$/,
    sign: /(?:^\s*|["']|(?:import|from) )django(?![\w-])/im,
    reading: { preset: 'django' },
    shipping: () => ({ beside: true }),
    domains: /^django(?:js)?$/,
    appMarker: 'apps.py',
  },
  {
    name: 'Babel',
    manifest: /^(?:babel\.(?:cfg|ini)|setup\.(?:py|cfg)|pyproject\.toml|requirements.*\.(?:txt|in))$/,
    sign: /^\[(?:jinja2|python):|(?:^|["'])(?:flask[-_])?babel(?![\w-])/im,
    folders: () => ({
      outputFolder: 'translations',
      defaultDomain: 'messages',
      layout: '{locale}/LC_MESSAGES/{domain}.po',
    }),
    shipping: () => ({ beside: true }),
  },
  {
    name: 'gettext_i18n_rails',
    ...asGem('(?:gettext_i18n_rails|fast_gettext)'),
    folders: () => ({ defaultDomain: 'app' }),
  },
  {
    name: 'vue3-gettext',
    ...onNpm('vue3-gettext'),
    folders: () => ({ outputFolder: 'src/language', defaultDomain: 'messages', layout: '{locale}.po' }),
    shipping: forVue,
  },
  { name: 'vue-gettext', ...onNpm('vue-gettext'), shipping: forVue },
  {
    name: 'ttag',
    ...onNpm('ttag'),
    reading: { preset: 'ttag' },
    shipping: () => ({ format: 'ttag', beside: true }),
  },
  {
    name: 'angular-gettext',
    ...onNpm('angular-gettext'),
    reading: { language: '.html=angularjs' },
    shipping: () => ({ format: 'angular-gettext', beside: true }),
  },
  {
    name: 'Lingui',
    ...onNpm('@lingui/(?:core|react|macro|cli)'),
    reading: { preset: 'lingui' },
    shipping: () => ({ format: 'lingui' }),
  },
  { name: 'i18next', ...onNpm('(?:react-|next-)?i18next'), hasKeys: true },
  { name: 'FormatJS', ...onNpm('react-intl', '@formatjs/intl', 'next-intl'), hasKeys: true },
  { name: 'vue-i18n', ...onNpm('vue-i18n', '@nuxtjs/i18n'), hasKeys: true },
  { name: "Rails' t", ...asGem('rails(?:ties)?'), hasKeys: true },
];

export interface FoundFramework extends Framework {
  /** The manifest's path, and what it holds. */
  readonly file: string;
  readonly text: string;
}

/** Folders and files that hold tests, examples, other people's code, or what a build makes. */
export const UNRELATED =
  /(?:^|\/)(?:\.[^/]+|_*(?:tests?|specs?|testing|test[-_]?data|e2e|cypress|qa|fixtures?|mocks?|stories|storybook|examples?|samples?|demos?|docs?|vendor(?:ed)?|third[-_]?party|bower_components|dist|build|coverage)_*|(?:example|test)[-_][^/]*)(?:\/|$)/i;

/** A manifest lies at most three folders down. */
const SHALLOW = /^(?:[^/]*\/){0,3}[^/]*$/;
const HEAD_BYTES = 64 * 1024;

const ANY_MANIFEST = new RegExp([...new Set(FRAMEWORKS.map(({ manifest }) => manifest.source))].join('|'));

export function mayBeManifest(path: string): boolean {
  return ANY_MANIFEST.test(path.slice(path.lastIndexOf('/') + 1));
}

/** `paths` are those of a project's files, from `root`. The manifests nearest to the top come first. */
export function frameworksIn(root: string, paths: readonly string[]): FoundFramework[] {
  const depthOf = (path: string) => path.split('/').length - 1;
  const near = paths.filter(
    (path) => mayBeManifest(path) && SHALLOW.test(path) && !UNRELATED.test(posix.dirname(`/${path}`)),
  );
  const textOf = onceEach(
    (path: string) =>
      attempt(() => borrowBytes(join(root, path), path, () => true).toString('utf8', 0, HEAD_BYTES), []) ??
      '',
  );
  const found = FRAMEWORKS.flatMap((framework) =>
    near.flatMap((file) =>
      framework.manifest.test(posix.basename(file)) && framework.sign.test(textOf(file))
        ? { ...framework, file, text: textOf(file) }
        : [],
    ),
  );
  return found.sort((a, b) => depthOf(a.file) - depthOf(b.file));
}
