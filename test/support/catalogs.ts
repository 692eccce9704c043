import { readPo } from '../../src/formats/po/read';

export const POLISH =
  'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);';
export const RUSSIAN =
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);';

/** A header of five lines and a blank one, so the first entry after it is on line 7. */
export const header = ({ language = 'de', charset = 'UTF-8', rule = 'nplurals=2; plural=(n != 1);' } = {}) =>
  `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n`;

export const POLISH_HEADER = header({ language: 'pl', rule: POLISH });

/** An entry's text. A list as `msgid` is a singular and its plural. `above` is comment and context lines. */
export function entry(msgid, msgstr = Array.isArray(msgid) ? ['', ''] : '', ...above) {
  const q = JSON.stringify;
  const lines = Array.isArray(msgid)
    ? [
        `msgid ${q(msgid[0])}`,
        `msgid_plural ${q(msgid[1])}`,
        ...msgstr.map((text, n) => `msgstr[${n}] ${q(text)}`),
      ]
    : [`msgid ${q(msgid)}`, `msgstr ${q(msgstr)}`];
  return `${[...above, ...lines].join('\n')}\n`;
}

export const obsolete = (text) => text.replace(/^(?=msg)/gm, '#~ ');

/** A German catalog, or a template. */
export const po = (...entries) => header() + entries.join('\n');

export const read = (content) => readPo(Buffer.from(content), 'x.po');

export const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
