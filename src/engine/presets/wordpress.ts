import type { Preset } from './preset';
import type * as Roots from './wordpress-roots';

const SHARED = '__:1,2d _x:1,2c,3d _n:1,2,4d _nx:1,2,4c,5d';
const ESCAPING = ['html', 'attr', 'xml'].map((to) => `esc_${to}__:1,2d esc_${to}_e:1,2d esc_${to}_x:1,2c,3d`);
const PHP = `${SHARED} ${ESCAPING.join(' ')} _e:1,2d _ex:1,2c,3d _n_noop:1,2,3d _nx_noop:1,2,3c,4d
  _:1,2d _c:1,2d _nc:1,2,4d __ngettext:1,2,4d __ngettext_noop:1,2,3d`;

export const wordpress: Preset = {
  keywords: (family) => (family === 'php' ? PHP : SHARED),
  markup: { php: /(?:Plugin Name|Template Name|Title|Description):/i },
  ignoresEmptyContext: true,
  languageOf(path) {
    if (path.endsWith('/style.css')) return 'wordpress-stylesheet';
    if (path.endsWith('/block.json')) return 'wordpress-block';
    if (path.endsWith('/theme.json')) return 'wordpress-settings';
    return path.endsWith('.json') && path.includes('/styles/') ? 'wordpress-variation' : undefined;
  },
  settle: (files) => (require('./wordpress-roots') as typeof Roots).settleByRoots(files),
};
