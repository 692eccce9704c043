import type { Preset } from './preset';

/** As `makemessages` has it. A script looks its messages up in a catalog of its own, even if a template holds it. */
export const django: Preset = {
  keywords: () => '',
  domains: { javascript: 'djangojs' },
  options: { defaultDomain: 'django', layout: '{locale}/LC_MESSAGES/{domain}.po' },
  languageOf: (path) => (/\.(?:html|txt)$/.test(path) ? 'django' : undefined),
};
