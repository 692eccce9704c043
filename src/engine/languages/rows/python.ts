import type * as Python from '../../../../parsers/python';
import { PYTHON } from '../families';
import type { Language } from '../language';

/** Python. Its templates are among the tags. */
export const PYTHONS = {
  python: {
    ...PYTHON,
    extensions: ['.py', '.pyw'],
    interpreters: ['python', 'pypy'],
    load: () => (require('../../../../parsers/python') as typeof Python).parsePython,
    declaresEncoding: /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/,
  },
} satisfies Record<string, Language>;
