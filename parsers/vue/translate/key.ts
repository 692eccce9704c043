import { VOID } from '../../codegen/markup';
import {
  COMMENT,
  ELEMENT,
  type Element,
  INTERPOLATION,
  isTranslateTag,
  isVerbatim,
  PLAIN_TAG,
} from '../nodes';
import type { Translated } from '../parts';
import { escapedText, type KeyWarning, type Rendering, type Runtime } from './rendering';
import { startTag } from './start-tag';
import { type Content, contentOf } from './whitespace';

/** What a runtime looks up. With no text and no warning, the key is built at run time. */
export interface Key {
  readonly text?: string | undefined;
  readonly warning?: KeyWarning | undefined;
}

const SCOPED: KeyWarning = {
  message:
    'the scoped style adds a data-v-… attribute to each element in this message, so its key is never found',
  remedy: 'move the markup out of the message, or use a style that is not scoped',
};
const COMMENTED: KeyWarning = {
  message: 'the comment in this message is part of its key in development, though not in production',
  remedy: 'move the comment out of the element',
};
const HOSTED: KeyWarning = {
  message:
    'the key is all the markup that this component renders inside its root, which may be more than this text',
  remedy: 'put v-translate on a <span> inside the component',
};
const NO_TEXT: KeyWarning = {
  message: "vue-gettext's <translate> looks nothing up when it starts with an element",
  remedy: 'use v-translate for a message with markup',
};

/** Components known to render their content, and nothing else, inside their root. */
const TRANSPARENT = /^(?:router-link|RouterLink|nuxt-link|NuxtLink)$/;
/** Vue leaves these out, or renders them in no one way. */
const UNRENDERED = /^(?:script|style|template)$/;

export function keyOf({ element, verbatim }: Translated, runtime: Runtime, scoped: boolean): Key {
  const isComponent = isTranslateTag(element);
  if (isComponent && runtime === 'vue-gettext') return firstText(element, verbatim);

  const rendering: Rendering = { runtime, scoped, isDynamic: false };
  if (!isComponent && element.tagType !== PLAIN_TAG && !TRANSPARENT.test(element.tag))
    rendering.warning = HOSTED;
  const text = innerHtml(element, verbatim, rendering).trim();
  return rendering.isDynamic ? {} : { text, warning: rendering.warning };
}

/** vue-gettext's element reads its first child, in which Vue 2 has joined text and `{{ }}`. */
function firstText({ children }: Element, verbatim: boolean): Key {
  const [first = ''] = contentOf(children, 'vue-gettext', verbatim);
  if (typeof first !== 'string') return first.type === ELEMENT ? { warning: NO_TEXT } : {};
  const start = children.findIndex((node) => node.type !== COMMENT && node.loc.source.trim() !== '');
  return children[start + 1]?.type === INTERPOLATION ? {} : { text: first.trim() };
}

function innerHtml({ children }: Element, verbatim: boolean, rendering: Rendering): string {
  if (rendering.runtime === 'vue3-gettext' && children.some(({ type }) => type === COMMENT)) {
    rendering.warning ??= COMMENTED;
  }
  let html = '';
  for (const item of contentOf(children, rendering.runtime, verbatim)) {
    // Going on would read a message inside a message once for each that holds it.
    if (rendering.isDynamic) break;
    html += outerHtml(item, verbatim, rendering);
  }
  return html;
}

function outerHtml(item: Content, verbatim: boolean, rendering: Rendering): string {
  if (typeof item === 'string') return escapedText(item);
  if (item.type !== ELEMENT || item.tagType !== PLAIN_TAG || UNRENDERED.test(item.tag)) {
    rendering.isDynamic = true;
    return '';
  }
  if (rendering.scoped) rendering.warning ??= SCOPED;
  const start = startTag(item, rendering);
  if (VOID.has(item.tag)) return start;
  return `${start}${innerHtml(item, verbatim || isVerbatim(item), rendering)}</${item.tag}>`;
}
