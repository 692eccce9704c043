import type { FlagRule } from '../../engine/file-settings';
import { type Keyword, parseKeyword, parseKeywords } from '../../engine/keywords/keyword';
import { type Layers, languageNamed, languagesOf } from '../../engine/languages/layers';
import { LANGUAGES, type LanguageName } from '../../engine/languages/table';
import { badOption } from '../../options/checks';

export interface KeywordRequest {
  readonly keywords: readonly string[];
  readonly defaultKeywords: boolean;
}

const JAVASCRIPT = '_ gettext dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 pgettext:1c,2 dpgettext:2c,3';
const PHP = '_ gettext dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 dcngettext:2,3';
const TEMPLATES = `${JAVASCRIPT} npgettext:1c,2,3`;

/** The defaults of GNU and of xgettext-template. A language that neither has a list for keeps potsmith's. */
const DEFAULTS: Partial<Record<LanguageName, string>> = {
  javascript: JAVASCRIPT,
  typescript: JAVASCRIPT,
  python: '_ gettext ugettext dgettext:2 ngettext:1,2 ungettext:1,2 dngettext:2,3',
  php: PHP,
  blade: PHP,
  handlebars: TEMPLATES,
  nunjucks: TEMPLATES,
  swig: TEMPLATES,
  ejs: TEMPLATES,
};

/** The functions whose argument GNU knows to be a format string. */
const DEFAULT_FLAG_RULES: readonly FlagRule[] = ['sprintf', 'printf'].map((name) => ({
  name,
  position: 0,
  flag: 'php-format',
}));

const ALIASES = new Map(
  Object.entries({ volt: 'swig', tsx: 'typescript', jsx: 'javascript', gtkbuilder: 'glade' }),
);
const FLAG_RULE = /^(.+):([1-9]\d*):((?:pass-|no-|possible-|impossible-)?[a-z][a-z\d+-]*-format)(?:!.*)?$/;

/** The language that `-L` names. */
export function languageCalled(name: string): LanguageName {
  return languageNamed(ALIASES.get(name.toLowerCase()) ?? name);
}

/** Whether the language is one that xgettext-template's conventions apply to. */
export function isTemplateLanguage(name: LanguageName): boolean {
  return DEFAULTS[name] === TEMPLATES;
}

/** xgettext-template lets one flag hold several specs: `_,n_:1,2`. */
export function splitKeywords(specs: string): string[] {
  const each = specs.includes('"')
    ? [specs]
    : specs.trim().split(/\s*,\s*(?=[^\d\s])|(?<![,:\s])\s+(?![,:\s])/);
  for (const spec of each) parseKeyword(spec);
  return each;
}

/** All domains share one file, so no keyword has one. */
export function keywordsOf(layers: Layers, request: KeywordRequest): Keyword[] {
  const names = request.defaultKeywords ? layers.filter((name) => name !== undefined) : [];
  const all = [...names.flatMap(defaultsOf), ...request.keywords.map(parseKeyword)];
  return all.map((keyword) => ({ ...keyword, domain: undefined }));
}

function defaultsOf(name: LanguageName): Keyword[] {
  return parseKeywords(DEFAULTS[name] ?? LANGUAGES[name].keywords);
}

export function parseFlagRule(text: string): FlagRule {
  const [, name, position, flag] = FLAG_RULE.exec(text) ?? [];
  if (!name || !flag)
    throw badOption(
      `--flag "${text}" is not of the form WORD:ARG:FLAG`,
      'write it as sprintf:1:javascript-format',
    );
  return { name, position: Number(position) - 1, flag: flag.replace(/^possible-/, '') };
}

/** The rules about these languages' formats. As in GNU, a default keyword passes flags on to its texts. */
export function flagRulesOf(layers: Layers, rules: readonly FlagRule[]): FlagRule[] {
  const flags = languagesOf(layers).flatMap(({ formats }) => formats.map((format) => `${format}-format`));
  const own = [...DEFAULT_FLAG_RULES, ...rules].filter(({ flag }) =>
    flags.includes(flag.replace(/^(?:pass|no)-/, '')),
  );
  if (own.length === 0) return [];
  const passing = keywordsOf(layers, { keywords: [], defaultKeywords: true }).flatMap(({ name, msgid }) =>
    flags.map((flag) => ({ name, position: msgid, flag: `pass-${flag}` })),
  );
  return [...own, ...passing];
}
