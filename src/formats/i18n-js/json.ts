import { bracketed, type Spelling } from '../nested/brackets';
import { isJsonValue } from '../nested/numbers';
import { type Data, entriesOf, isNull } from '../nested/tree';

/** A symbol or a date becomes a string. */
const SPELLING: Spelling = {
  key: (name) => `${JSON.stringify(name)}: `,
  scalar(scalar) {
    const { text, value } = scalar;
    if (isNull(scalar)) return 'null';
    return value && isJsonValue(value) ? value.source : JSON.stringify(text ?? value?.source);
  },
};

/** As `JSON.pretty_generate`. */
export function prettyJson(data: Data): string {
  return bracketed(data, SPELLING, { margin: '', step: '  ' });
}

/** As `to_json` in Rails, which escapes what could end a script in a page. */
export function compactJson(data: Data): string {
  return compact(data).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function compact(data: Data): string {
  if (data.kind === 'scalar') return SPELLING.scalar(data);
  const items = entriesOf(data).map(
    ([step, one]) => (data.kind === 'map' ? `${JSON.stringify(step)}:` : '') + compact(one),
  );
  return data.kind === 'map' ? `{${items.join(',')}}` : `[${items.join(',')}]`;
}
