/** Classes and modules as tables of constants, and Ruby's rules for finding a name in them. */
import { type Token, textOf } from './tokens';

/** A constant. If it is a class or a module, it has members. */
export class Constant {
  readonly members = new Map<string, Constant>();
  /** The value of each assignment; undefined for one that may not run, or gives a part of its value. */
  readonly assignments: (readonly Token[] | undefined)[] = [];
  /** Whether it has a superclass or a mixin, whose constants come before those of the top level. */
  inherits = false;

  member(name: string): Constant {
    const member = this.members.get(name) ?? new Constant();
    this.members.set(name, member);
    return member;
  }
}

/** One `class` or `module` body, or the top level. A class that is opened twice has two. */
export interface Scope {
  readonly owner: Constant;
  readonly outer?: Scope;
  readonly depth: number;
}

/** `A::B` is `['A', 'B']`, and `::A` is `['', 'A']`. */
export interface Path {
  readonly names: readonly string[];
  /** The index of the token after it. */
  readonly next: number;
}

const CONSTANT_NAME = /^\p{Lu}[^?!]*$/u;

export function pathAt(tokens: readonly Token[], index: number): Path | undefined {
  const isConstant = (token?: Token) => token?.kind === 'word' && CONSTANT_NAME.test(token.text);
  const names = isConstant(tokens[index]) ? [textOf(tokens[index])] : [''];
  let next = names[0] ? index + 1 : index;
  for (; textOf(tokens[next]) === '::' && isConstant(tokens[next + 1]); next += 2) {
    names.push(textOf(tokens[next + 1]));
  }
  return next > index ? { names, next } : undefined;
}

/** The innermost scope that has the name, or else the top level, which alone has the empty name. */
export function scopeOf(name: string, from: Scope): Scope {
  let scope = from;
  while (scope.outer && !scope.owner.members.has(name)) scope = scope.outer;
  return scope;
}

export function find([first = '', ...rest]: readonly string[], from: Scope): Constant | undefined {
  const { owner } = scopeOf(first, from);
  return rest.reduce((found, name) => found?.members.get(name), first ? owner.members.get(first) : owner);
}

/** A plain name is defined in the scope itself; the first name of a longer path is looked up. */
export function define([first = '', ...rest]: readonly string[], from: Scope): Constant {
  const { owner } = rest.length > 0 ? scopeOf(first, from) : from;
  return rest.reduce((found, name) => found.member(name), first ? owner.member(first) : owner);
}
