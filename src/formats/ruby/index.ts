import { bracketed } from '../nested/brackets';
import { nestedFormat } from '../nested/format';
import { isJsonValue } from '../nested/numbers';
import type { Syntax } from '../nested/syntax';
import { rubyEditor } from './edit';
import { parseRuby, type RubySite } from './parse';
import { LABELS } from './spelling';

export const RUBY: Syntax<RubySite> = {
  name: 'Ruby',
  declaration: /^(?:#!.*\r?\n)?[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]+)/i,
  parse: parseRuby,
  holds: ({ text = '', value }) =>
    value
      ? value.type === 'symbol'
        ? value.source.isWellFormed()
        : isJsonValue(value)
      : text.isWellFormed(),
  write: (data) => `${bracketed(data, LABELS, { margin: '', step: '  ' })}\n`,
  editor: rubyEditor,
};

/** A locale file that is one literal hash. It is read as text, and never run. */
export const ruby = nestedFormat(RUBY, { isRooted: true });
