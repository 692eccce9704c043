import type { SyntaxWarning } from '../syntax';

/** For `_(text="Tide")`. A keyword's spec counts positions, so there is no telling which argument is the message. */
export function namedMessage(start: number): SyntaxWarning {
  return {
    code: 'named-message',
    message: 'this call has its text only in named arguments, so nothing is extracted',
    remedy: 'pass the message by position',
    start,
  };
}
