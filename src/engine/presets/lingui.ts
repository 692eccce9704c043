import type { Preset } from './preset';

/** The JavaScript parser knows Lingui by its imports. Lingui reads no keyword, so there are none. */
export const lingui: Preset = { keywords: () => '', dropsDefaultsOf: 'javascript' };
