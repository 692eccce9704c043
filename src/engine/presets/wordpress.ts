import type { Preset } from './preset';

export const wordpress: Preset = { keywords: () => '__:1,2d _x:1,2c,3d _n:1,2,4d _nx:1,2,4c,5d' };
