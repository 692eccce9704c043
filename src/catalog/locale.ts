export interface Locale {
  /** As gettext spells it: `pt_BR`, `zh_Hans`, `sr_RS@latin`. */
  readonly name: string;
  readonly language: string;
  readonly region: string | undefined;
}

/** A POSIX locale or a BCP 47 tag. The codeset of `de_DE.UTF-8` is no part of a catalog's name. */
const LOCALE = new RegExp(
  [
    /^(?<language>[a-z]{2,3})/,
    /(?:[-_](?<script>[a-z]{4}))?/,
    /(?:[-_](?<region>[a-z]{2}|\d{3}))?/,
    /(?:[-_](?<variant>[a-z\d]{4,8}))?/,
    /(?:\.(?!pot?$)[a-z\d-]+)?(?<modifier>@[a-z\d]+)?$/,
  ]
    .map(({ source }) => source)
    .join(''),
);

export function parseLocale(written: string): Locale | undefined {
  const parts = LOCALE.exec(written.toLowerCase())?.groups;
  if (!parts?.language) return undefined;
  const { language, variant, modifier = '' } = parts;
  const script = parts.script?.replace(/^./, (letter) => letter.toUpperCase());
  const region = parts.region?.toUpperCase();
  return { name: [language, script, region, variant].filter(Boolean).join('_') + modifier, language, region };
}

export function isSameLocale(a: string, b: string): boolean {
  return (parseLocale(a)?.name ?? a) === (parseLocale(b)?.name ?? b);
}
