/** Which parts of a page a browser runs. */
import type { Rewrite } from '../ruby/excerpt';
import type { Region } from './region';
import { hasMaskedTag } from './template-tags';

/** HTML's list of JavaScript's MIME types, and those that Babel compiles in the browser. */
const JAVASCRIPT_TYPE =
  /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript|babel|jsx))$/;
const DATA_TYPE = /^(?:text\/plain|importmap|speculationrules|\w+\/(?:[\w.-]+\+|x-)?json)\s*(?:;|$)/;

/** The source of a pattern for the attributes whose value Vue, Alpine, AngularJS, htmx or Knockout runs. */
export const DIRECTIVE = '(?:[@:]|(?:data-)?(?:v|x|ng)-|hx-on|data-bind)';
const DIRECTIVE_NAME = new RegExp(`^${DIRECTIVE}`);
const HANDLER_NAME = /^on[a-z]+$/;
const CODE_IN_VALUE = /^\s*javascript:|<script/i;

const NAMED_REFERENCES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const OTHER_REFERENCE = /&(?!(?:amp|lt|gt|quot|apos|#\d{1,5}|#x[\da-fA-F]{1,4});)#?\w+;/;
const CHARACTER_REFERENCES: Rewrite = {
  pattern: /&#?\w+;/g,
  replace: (reference) =>
    NAMED_REFERENCES.get(reference.slice(1, -1)) ??
    String.fromCodePoint(Number(`0${reference.slice(2, -1)}`)),
};

/** What a `<script>` holds, by its attributes. A type that a tag prints may well be JavaScript. */
export function kindOfScript(type: string | undefined, language?: string): Region['kind'] {
  const essence = (type ?? (language ? `text/${language}` : '')).trim().toLowerCase();
  if (JAVASCRIPT_TYPE.test(essence) || hasMaskedTag(essence)) return 'script';
  return DATA_TYPE.test(essence) ? 'data' : 'foreign';
}

/** What an attribute's value holds, if it is code. The name is in lower case. */
export function kindOfAttribute(name: string, value: string): Pick<Region, 'kind' | 'rewrite'> | undefined {
  if (HANDLER_NAME.test(name)) {
    return OTHER_REFERENCE.test(value)
      ? { kind: 'foreign' }
      : { kind: 'script', rewrite: CHARACTER_REFERENCES };
  }
  return DIRECTIVE_NAME.test(name) || CODE_IN_VALUE.test(value) ? { kind: 'foreign' } : undefined;
}
