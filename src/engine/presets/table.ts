import { django } from './django';
import { lingui } from './lingui';
import type { Preset } from './preset';
import { ttag } from './ttag';
import { wordpress } from './wordpress';

const TABLE = {
  django,
  j29n: { keywords: () => 'cgettext:1c,2 dcgettext:1d,2c,3 cngettext:1c,2,3 dcngettext:1d,2c,3,4' },
  lingui,
  ttag,
  wordpress,
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof TABLE;

export const PRESETS: Readonly<Record<PresetName, Preset>> = TABLE;
