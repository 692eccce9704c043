import { badOption } from '../../../options/checks';
import { OPTIONS } from '../../../options/table';
import { checkOption } from '../../../options/validate';
import { angularGettext } from './angular-gettext';
import type { CompiledFormat } from './format';
import { flatJson, jed } from './json';
import { lingui } from './lingui';
import { mo } from './mo';
import { ttag } from './ttag';
import { vueGettext } from './vue-gettext';
import { wordpress } from './wordpress';

const TABLE = {
  mo,
  jed,
  json: flatJson,
  wordpress,
  'vue-gettext': vueGettext,
  ttag,
  'angular-gettext': angularGettext,
  lingui,
} satisfies Record<string, CompiledFormat>;

/** Throws `Failure` for a name that `compile` does not know. */
export function checkFormatName(name = 'mo'): void {
  checkOption('--format', { ...OPTIONS.format, choices: [...Object.keys(TABLE), 'i18n-js'] }, name, '.');
}

/** Throws `Failure`. */
export function compiledFormatNamed(name = 'mo'): CompiledFormat {
  checkFormatName(name);
  if (name === 'i18n-js')
    throw badOption("the format i18n-js is made from Rails' files, not from a .po file");
  return TABLE[name as keyof typeof TABLE];
}
