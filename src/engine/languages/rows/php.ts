import type * as Blade from '../../../../parsers/blade';
import type * as Php from '../../../../parsers/php';
import type * as Headers from '../../../../parsers/wordpress/headers';
import type * as Json from '../../../../parsers/wordpress/json';
import { PHP } from '../families';
import type { Language } from '../language';

/** A file that the WordPress preset claims by its name. */
const CLAIMED = { extensions: [], keywords: '', formats: [], unlisted: true } as const;
const TRANSLATED_KEY = /"(?:title|description|keywords|label|settings)"/;
const json = () => require('../../../../parsers/wordpress/json') as typeof Json;

/** PHP and its views. */
export const PHPS = {
  php: {
    ...PHP,
    ignoresCase: true,
    hasScripts: true,
    extensions: ['.php', '.phtml', '.ctp', '.php3', '.php4', '.php5'],
    interpreters: ['php'],
    conditionalKeywords: {
      when: /Symfony\\(?:Component|Contracts)\\Translation\\/,
      keywords: 't:1,3d trans:1,3d TranslatableMessage:1,3d',
    },
    load: () => (require('../../../../parsers/php') as typeof Php).parsePhp,
  },
  blade: {
    ...PHP,
    ignoresCase: true,
    hasScripts: true,
    extensions: ['.blade.php'],
    load: () => (require('../../../../parsers/blade') as typeof Blade).parseBlade,
  },
  'wordpress-stylesheet': {
    ...CLAIMED,
    load: () => (require('../../../../parsers/wordpress/headers') as typeof Headers).parseStylesheet,
    markup: /Theme Name:/i,
  },
  'wordpress-block': { ...CLAIMED, load: () => json().parseBlock, markup: TRANSLATED_KEY },
  'wordpress-settings': { ...CLAIMED, load: () => json().parseSettings, markup: TRANSLATED_KEY },
  'wordpress-variation': { ...CLAIMED, load: () => json().parseVariation, markup: TRANSLATED_KEY },
} satisfies Record<string, Language>;
