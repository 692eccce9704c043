/** What the `lang` of a component's block says. */
import type { SyntaxWarning } from '../syntax';

export function isJavaScript(lang: string | undefined): boolean {
  return /^(?:|[cm]?jsx?|javascript|babel|es6|flow)$/.test(lang ?? '');
}

export function isTypeScript(lang: string | undefined): boolean {
  return /^(?:[cm]?tsx?|typescript)$/.test(lang ?? '');
}

export function unreadBlock(tag: string, lang: string | undefined, start: number): SyntaxWarning {
  return {
    code: 'unread-block',
    message: `<${tag} lang="${lang}"> seems to hold messages, but that language is not read`,
    remedy: 'move the messages to a script in JavaScript or TypeScript, or to a template in HTML',
    start,
  };
}
