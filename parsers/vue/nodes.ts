import type { SFCTemplateBlock } from '@vue/compiler-sfc';
import type { Span } from '../syntax';

// The compiler's tree, whose types and constants @vue/compiler-sfc does not export.
export type Child = NonNullable<SFCTemplateBlock['ast']>['children'][number];
export type Element = Extract<Child, { tag: string }>;
export type Prop = Element['props'][number];
export type Attribute = Extract<Prop, { nameLoc: unknown }>;

export const [ELEMENT, TEXT, COMMENT, SIMPLE_EXPRESSION, INTERPOLATION, ATTRIBUTE] = [
  1, 2, 3, 4, 5, 6,
] as const;
/** An element's `tagType`, if it is no component, slot or `<template v-if>`. */
export const PLAIN_TAG = 0;
export const HTML_NAMESPACE = 0;

export function spanOf({ loc }: { readonly loc: Child['loc'] }): Span {
  return { start: loc.start.offset, end: loc.end.offset };
}

export function isTranslateTag({ tag }: Element): boolean {
  return tag === 'translate' || tag === 'Translate';
}

/** Whether whitespace stays as it is inside an element. */
export function isVerbatim({ tag }: Element): boolean {
  return tag === 'pre' || tag === 'textarea';
}
