import type { ParseResult, ParserOptions } from '../parser';
import type { LooseSpec } from './spec';

export type DropInOptions = Omit<ParserOptions, 'language'>;

export interface DropIn<Spec> {
  /** Read at each `parse`, so it may be changed. */
  keywordSpec: Spec;
  parse(template: string): ParseResult;
}

export interface DropInConstructor<Spec> {
  new (keywordSpec?: LooseSpec | null, options?: DropInOptions): DropIn<Spec>;
  (keywordSpec?: LooseSpec | null, options?: DropInOptions): DropIn<Spec>;
}

/** Lets a class be called without `new`. */
export function callable<Spec, Statics>(
  parser: Statics & (new (keywordSpec?: LooseSpec | null, options?: DropInOptions) => DropIn<Spec>),
): Statics & DropInConstructor<Spec> {
  const proxy = new Proxy(parser, { apply: (target, _, args) => Reflect.construct(target, args) });
  return proxy as Statics & DropInConstructor<Spec>;
}
