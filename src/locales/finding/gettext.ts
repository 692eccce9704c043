/** Finds the folders of .po files and their templates. */

import { join } from 'node:path';
import { isSameLocale } from '../../catalog/locale';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import type { Settings } from '../../options/settings';
import { pathFrom, slashed } from '../../system/paths';
import type { FoundFolder } from '../folder';
import { linguiIfUsed } from '../lingui';
import { type Files, nameOf, parentOf, stemOf } from './files';
import { type PoPath, parsePoPath, type Surroundings, UNTRANSLATED } from './po-path';
import { givenTemplates, type TemplatePaths, templatesAbove, templatesIn } from './templates';

type Found = PoPath & { readonly path: string };

/** A folder with such a name is not a domain's. */
const PLAIN_FOLDER = /^(?:po|pos|gettext|i18n|l10n|intl|lang(?:uage)?s?|locales?|translations?)$/i;

const isPo = (path: string) => path.endsWith('.po');

export class GettextFinder implements Surroundings {
  readonly #poPaths = new Map<string, Found>();
  readonly #templates = new Map<string, TemplatePaths>();

  constructor(
    readonly tops: ReadonlySet<string>,
    readonly files: Files,
    readonly settings: Settings,
  ) {}

  domainsNear(folder: string): string[] {
    const above = this.files.in(parentOf(folder)).filter((path) => path.endsWith('.pot'));
    return [...this.#templatesIn(folder).keys(), ...above.map(stemOf)];
  }

  rootOf(path: string): string {
    return isPo(path) ? this.#read(path).root : parentOf(path).replace(/\/templates(?:\/LC_MESSAGES)?$/, '');
  }

  /**
   * The locale folders in `top`, which has these files below it. Beside a folder's own translations, a deeper one
   * with no template may be a backup, and is passed over.
   */
  rootsIn(top: string, paths: readonly string[], diagnostics: Diagnostic[]): string[] {
    const found = paths.filter(isPo).map((path) => this.#read(path));
    const roots = [...new Set(found.map(({ root }) => root))];
    if (!roots.includes(top)) return roots.length > 0 ? roots : [top];
    const passed = roots.filter((root) => root !== top && this.#templatesIn(root).size === 0);
    for (const root of passed) {
      const names = found.filter((one) => one.root === root).map(({ path }) => this.#nameOf(path));
      diagnostics.push({
        severity: 'warning',
        code: 'passed-over',
        file: this.#nameOf(root.length > top.length ? root : top),
        message: `${counted(names.length, '.po file is', '.po files are')} not laid out like the rest, and passed over`,
        details: names,
        remedy: 'to work on them, name them or their folder',
      });
    }
    return roots.filter((root) => !passed.includes(root));
  }

  /** All that belongs to a locale folder. Throws `Failure`. */
  folderAt(root: string): FoundFolder {
    const { files } = this;
    const inner = files
      .foldersIn(root)
      .flatMap((one) => [...files.in(one), ...files.below(`${one}/LC_MESSAGES`)]);
    const found = [...files.in(root), ...inner]
      .filter(isPo)
      .map((path) => this.#read(path))
      .filter((one) => one.root === root);
    const { templates, flatDomain } = this.#templatesFor(root, found, inner);
    const translations = found
      .filter(({ path, locale }) => !UNTRANSLATED.includes(locale) || ![...templates.values()].includes(path))
      .map(({ path, locale, domain = flatDomain, layout }) => ({
        path,
        name: this.#nameOf(path),
        locale,
        domain,
        layout,
      }));
    const whole = {
      templates: [...templates].map(([domain, path]) => ({ path, name: this.#nameOf(path), domain })),
      translations,
    };
    return {
      convention: 'gettext',
      isBilingual: true,
      lingui: linguiIfUsed(root, this.settings),
      path: root,
      name: this.#nameOf(root),
      ...whole,
      whole,
    };
  }

  #templatesFor(root: string, found: readonly Found[], inner: readonly string[]) {
    const { files, settings } = this;
    const { template: given = [], domain: asked = [], sourceLocale, defaultDomain } = settings;
    const own = this.#templatesIn(root);
    const templates = new Map([
      ...(own.size > 0 ? own : templatesAbove(root, found, files)),
      ...this.#configuredTemplates(root),
    ]);
    const isDomainFolder =
      this.tops.has(parentOf(root)) && !this.tops.has(root) && !PLAIN_FOLDER.test(nameOf(root));
    const [only] =
      templates.size === 1
        ? templates.keys()
        : given.length === 1 && !isPo(given[0] ?? '')
          ? given.map(stemOf)
          : [];
    const flatDomain = only ?? (isDomainFolder ? nameOf(root) : defaultDomain);

    for (const { path, locale, domain = flatDomain } of found) {
      const isSource =
        UNTRANSLATED.includes(locale) || (!!sourceLocale && isSameLocale(locale, sourceLocale));
      const stray = [`${root}/${domain}.pot`, ...inner].find(
        (one) => one.endsWith(`/${domain}.pot`) && files.in(parentOf(one)).includes(one),
      );
      const template = templates.get(domain) ?? stray ?? (isSource ? path : undefined);
      if (template) templates.set(domain, template);
    }
    const domains = [...new Set(found.map(({ domain = flatDomain }) => domain))];
    const wanted = domains.filter((domain) => asked.length === 0 || asked.includes(domain));
    return { templates: new Map([...templates, ...givenTemplates(given, wanted, files)]), flatDomain };
  }

  /** Those that extract writes where no convention would have them. */
  #configuredTemplates(root: string): [string, string][] {
    const {
      outputFolder,
      templateName = '{domain}.pot',
      onlyDomain,
      defaultDomain,
      localeFolder,
      given,
    } = this.settings;
    // A folder that the caller names may be another's.
    if (!outputFolder || given.localeFolder || !(this.settings.templateName || onlyDomain || localeFolder))
      return [];
    return (onlyDomain ?? [defaultDomain]).flatMap((domain): [string, string][] => {
      const path = slashed(
        join(
          outputFolder,
          templateName.replaceAll('{domain}', () => domain),
        ),
      );
      return this.files.kindOf(path) === 'file' && ![...this.#templatesIn(root).values()].includes(path)
        ? [[domain, path]]
        : [];
    });
  }

  #read(path: string): Found {
    const found = this.#poPaths.get(path) ?? { ...parsePoPath(path, this), path };
    this.#poPaths.set(path, found);
    return found;
  }

  #templatesIn(folder: string): TemplatePaths {
    const templates = this.#templates.get(folder) ?? templatesIn(folder, this.files);
    this.#templates.set(folder, templates);
    return templates;
  }

  #nameOf(path: string): string {
    return pathFrom(this.settings.cwd, path);
  }
}
