import { ATTRIBUTE, type Attribute, type Element, HTML_NAMESPACE, type Prop } from '../nodes';
import { escapedValue, type Rendering, type Runtime } from './rendering';

const TRACELESS_DIRECTIVE = /^(?:on|once|cloak)$/;
const TRACELESS_ATTRIBUTE = /^(?:key|ref)$/;
/** Vue 2 gives these their name as a value, and Vue 3 gives them none. */
const BOOLEAN = /^(?:autofocus|controls|disabled|hidden|inert|multiple|open|readonly|required|reversed)$/;
/** Vue or the browser rewrites these, each version in its own way. */
const REWRITTEN =
  /^(?:style|value|checked|selected|muted|autoplay|loop|itemscope|contenteditable|draggable|spellcheck|translate)$/;
/** A bundler replaces the address of a file that it can find. */
const ASSET = /^(?:src|srcset|poster)$/;
const EXTERNAL_ADDRESS = /^(?:https?:|data:|\/\/)/;
const VUE_2_ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&', '&#39;': "'" };
/** Vue 2 sets these after all other attributes. */
const SET_LAST = ['class', 'style'];

/** The start tag of an element inside a message, as `innerHTML` gives it. */
export function startTag(element: Element, rendering: Rendering): string {
  if (element.props.some(isDynamic)) rendering.isDynamic = true;
  const attributes = element.props
    .filter((prop): prop is Attribute => prop.type === ATTRIBUTE && !TRACELESS_ATTRIBUTE.test(prop.name))
    .map((prop) => ({
      name: element.ns === HTML_NAMESPACE ? prop.name.toLowerCase() : prop.name,
      value: attributeValue(prop, rendering.runtime),
    }));
  if (rendering.runtime === 'vue-gettext') {
    attributes.sort((a, b) => SET_LAST.indexOf(a.name) - SET_LAST.indexOf(b.name));
  }
  const changing = attributes.find(({ name, value }) => changesAtRunTime(name, value));
  if (changing) {
    rendering.warning ??= {
      message: `the key holds the attribute "${changing.name}", which may be rewritten before it is looked up`,
      remedy: 'move the attribute out of the message, or use a class in its place',
    };
  }
  const written = attributes.map(({ name, value }) => attributeText(name, value, rendering.runtime));
  return `<${element.tag}${written.join('')}>`;
}

/** Vue 3 decodes every entity in an attribute, and Vue 2 only five. */
export function attributeValue({ value }: Attribute, runtime: Runtime): string {
  if (!value || runtime === 'vue3-gettext') return value?.content ?? '';
  const { source } = value.loc;
  return (/^['"]/.test(source) ? source.slice(1, -1) : source).replace(
    /&#?\w+;/g,
    (entity) => VUE_2_ENTITIES[entity as keyof typeof VUE_2_ENTITIES] ?? entity,
  );
}

function isDynamic(prop: Prop): boolean {
  return prop.type === ATTRIBUTE ? prop.name === 'is' : !TRACELESS_DIRECTIVE.test(prop.name);
}

/** Older browsers leave `<` and `>` in a value as they are. */
function changesAtRunTime(name: string, value: string): boolean {
  return REWRITTEN.test(name) || (ASSET.test(name) && !EXTERNAL_ADDRESS.test(value)) || /[<>]/.test(value);
}

function attributeText(name: string, value: string, runtime: Runtime): string {
  const isVue2 = runtime === 'vue-gettext';
  if (BOOLEAN.test(name)) return ` ${name}="${isVue2 ? name : ''}"`;
  if (name === 'style') return ` style="${escapedValue(declarations(value))}"`;
  if (name !== 'class') return ` ${name}="${escapedValue(value)}"`;
  const classes = isVue2 ? value.replace(/\s+/g, ' ').trim() : value;
  return isVue2 && classes === '' ? '' : ` class="${escapedValue(classes)}"`;
}

/** How a browser writes simple declarations back. */
function declarations(style: string): string {
  return style
    .split(';')
    .filter((declaration) => declaration.includes(':'))
    .map((declaration) => {
      const colon = declaration.indexOf(':');
      return `${declaration.slice(0, colon).trim()}: ${declaration.slice(colon + 1).trim()};`;
    })
    .join(' ');
}
