import type { GeneratedCode } from '../codegen/generated-code';
import type { TemplateTag } from '../inline-scripts';
import type { Comment, Span } from '../syntax';

/** A top-level `<script>`, or a `<template>` for a preprocessor. The span is its content. */
export interface Section extends Span {
  readonly tag: string;
  readonly lang: string | undefined;
}

/** An open element or block. Each is a scope, and so a pair of braces in the program. */
export interface Frame {
  /** An element's name, or a block's with its `#`. */
  readonly name: string;
  readonly start: number;
}

/** What is known so far of a component. */
export interface Component {
  readonly source: string;
  /** The markup's code as statements. */
  readonly program: GeneratedCode;
  readonly open: Frame[];
  readonly sections: Section[];
  readonly comments: Comment[];
  /** What does not reach the browser as it is written. */
  readonly templateTags: TemplateTag[];
}
