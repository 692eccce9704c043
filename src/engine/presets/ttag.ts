import { TTAG_SIGN } from '../../../parsers/javascript/ttag/sign';
import type { Preset } from './preset';

/**
 * The JavaScript parser knows ttag's names by where they are imported from. These keywords only make a
 * component's script worth parsing; with a path, they take no call of some other `t`.
 */
export const ttag: Preset = {
  keywords: (family) => (family === 'javascript' ? 'ttag.t ttag.jt' : ''),
  markup: { javascript: TTAG_SIGN },
};
