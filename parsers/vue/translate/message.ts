import { INTERPOLATED, type Syntax } from '../../syntax';
import { translateElement } from '../../translate-element';
import { ELEMENT, isTranslateTag } from '../nodes';
import type { Parts, Translated } from '../parts';
import { boundValue, type Scope } from '../template-code';
import { keyOf } from './key';
import type { Runtime } from './rendering';
import { attributeValue } from './start-tag';

/** Adds the message of a `<translate>` or `v-translate` element to `syntax`, and any warning about its key. */
export function readTranslated(syntax: Syntax, translated: Translated, parts: Parts, scope: Scope): void {
  const { start, end } = translated;
  const runtime = scope.query.vueRuntime ?? likelierRuntime(translated, parts);
  const { text, warning } = keyOf(translated, runtime, parts.scoped);

  if (!scope.query.vueRuntime && runtimesDiffer(translated)) {
    syntax.warnings.push({
      code: 'vue-runtime',
      message: `vue-gettext and vue3-gettext look this message up by different keys; ${runtime} is assumed`,
      remedy: 'name yours with --vue-runtime vue-gettext or --vue-runtime vue3-gettext',
      start,
    });
  }
  if (warning) syntax.warnings.push({ code: 'unsteady-key', ...warning, start });
  if (warning && text === undefined) return;

  const attribute = (name: string) => {
    const found = attributeOf(translated, name, runtime);
    return typeof found === 'object' ? boundValue(found, scope) : found;
  };
  const element = translateElement({ start, end, content: text ?? '', attribute });
  syntax.elements.push(text === undefined ? { ...element, msgid: INTERPOLATED } : element);
}

/**
 * `<script setup>` points to Vue 3, and so does markup, which vue-gettext's element cannot translate.
 * Otherwise it is the older library, as the newer one has given up both the element and the directive.
 */
function likelierRuntime({ element }: Translated, { blocks }: Parts): Runtime {
  const hasMarkup = element.children.some(({ type }) => type === ELEMENT);
  const isVue3 = blocks.some(({ setup }) => setup) || (hasMarkup && isTranslateTag(element));
  return isVue3 ? 'vue3-gettext' : 'vue-gettext';
}

function runtimesDiffer(translated: Translated): boolean {
  const differ = (read: (runtime: Runtime) => unknown) => read('vue-gettext') !== read('vue3-gettext');
  return (
    differ((runtime) => keyOf(translated, runtime, false).text) ||
    differ((runtime) => attributeOf(translated, 'translate-context', runtime))
  );
}

function attributeOf({ attributes }: Translated, name: string, runtime: Runtime) {
  const found = attributes.get(name) ?? attributes.get(camelCase(name));
  return found && 'nameLoc' in found ? attributeValue(found, runtime) : found;
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
