/** The msgids that gettext_i18n_rails makes of a model and its attributes, by Rails' default inflections. */
import { camelize, humanize, pluralize, singularize, underscore } from 'inflected';

/** The tables of Rails' own engines, whose models are not among the application's. */
const ENGINE_PREFIX = /^(active_storage|action_text|action_mailbox)_/;

/** The class that Rails expects for a table. The name of a database's schema is no part of it. */
export function classOf(table: string): string {
  const singular = singularize(table.slice(table.lastIndexOf('.') + 1));
  // After an underscore Rails leaves one capital, and the package leaves all.
  const named = (part: string) => camelize(part.replace(/_[a-z\d]+/gi, (word) => word.toLowerCase()));
  return singular.replace(ENGINE_PREFIX, '$1/').split('/').map(named).join('::');
}

/** From version 2.2 the gem asks for the class itself, and has a plural for `model_name.human(count:)`. */
export function modelKey(className: string, classKeys: boolean): { msgid: string; plural?: string } {
  return classKeys
    ? { msgid: className, plural: pluralize(className) }
    : { msgid: inWords(underscore(className).replaceAll('::', '/')) };
}

export function attributeKey(className: string, column: string): string {
  return [className, ...column.split('.').map(inWords)].join('|');
}

/** Rails drops leading underscores, which the package does not. */
function inWords(name: string): string {
  return humanize(name.replace(/^_+/, ''));
}
