/** What the languages of one family share, as they share their runtimes: keywords and format strings. */
import type { Language } from './language';

type Shared = Pick<Language, 'family' | 'keywords' | 'formats'>;

export const COMMON = `
  _ N_ gettext ngettext:1,2 pgettext:1c,2 npgettext:1c,2,3
  dgettext:1d,2 dcgettext:1d,2 dngettext:1d,2,3 dpgettext:1d,2c,3 dnpgettext:1d,2c,3,4`;

export const JAVASCRIPT: Shared = {
  family: 'javascript',
  formats: ['javascript'],
  keywords: `${COMMON}
    __ __n:1,2 __p:1c,2 __np:1c,2,3 __d:1d,2 __dn:1d,2,3 __dp:1d,2c,3 __dnp:1d,2c,3,4
    n__:1,2 s__
    $gettext $ngettext:1,2 $pgettext:1c,2 $npgettext:1c,2,3
    dcnpgettext:1d,2c,3 dcnpgettext:1d,2c,3,4
    gettextCatalog.getString:1,3c gettextCatalog.getPlural:2,3,5c`,
};

export const RUBY: Shared = {
  family: 'ruby',
  formats: ['ruby'],
  keywords: `${COMMON}
    s_ sgettext n_:1,2 Nn_:1,2 ns_:1,2 nsgettext:1,2
    p_:1c,2 np_:1c,2,3
    d_:1d,2 ds_:1d,2 dn_:1d,2,3 dns_:1d,2,3 dp_:1d,2c,3 dnp_:1d,2c,3,4
    D_ Ds_ Dn_:1,2 Dns_:1,2 Dp_:1c,2 Dnp_:1c,2,3`,
};

export const PYTHON: Shared = {
  family: 'python',
  formats: ['python', 'python-brace'],
  keywords: `${COMMON}
    ugettext ungettext:1,2 upgettext:1c,2 unpgettext:1c,2,3
    gettext_noop ugettext_noop ugettext_lazy ungettext_lazy:1,2
    lazy_gettext lazy_ngettext:1,2 lazy_pgettext:1c,2 lazy_npgettext:1c,2,3
    gettext_lazy ngettext_lazy:1,2 pgettext_lazy:1c,2 npgettext_lazy:1c,2,3`,
};

export const PHP: Shared = { family: 'php', formats: ['php'], keywords: `${COMMON} dcngettext:1d,2,3` };
