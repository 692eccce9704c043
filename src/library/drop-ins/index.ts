import { EjsParser } from './ejs';
import { handlebarsStyleParser } from './handlebars-style';
import { HANDLEBARS_REFUSALS, NUNJUCKS_REFUSALS } from './refusals';

/** Each package's defaults. They leave the domain unread, so that results stay as they were. */
const handlebarsKeywords = () => ({
  _: { msgid: 0 },
  gettext: { msgid: 0 },
  dgettext: { msgid: 1 },
  dcgettext: { msgid: 1 },
  ngettext: { msgid: 0, msgid_plural: 1 },
  dngettext: { msgid: 1, msgid_plural: 2 },
  pgettext: { msgctxt: 0, msgid: 1 },
  dpgettext: { msgctxt: 1, msgid: 2 },
});

const nunjucksKeywords = () => ({
  ...handlebarsKeywords(),
  npgettext: { msgctxt: 0, msgid: 1, msgid_plural: 2 },
});

/** What replaces the npm packages gettext-handlebars, gettext-nunjucks, gettext-ejs and gettext-swig. */
export const dropIns = {
  handlebars: handlebarsStyleParser('handlebars', handlebarsKeywords(), HANDLEBARS_REFUSALS),
  nunjucks: handlebarsStyleParser('nunjucks', nunjucksKeywords(), NUNJUCKS_REFUSALS),
  swig: handlebarsStyleParser('swig', nunjucksKeywords(), NUNJUCKS_REFUSALS),
  ejs: EjsParser,
};
