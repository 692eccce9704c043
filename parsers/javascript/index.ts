import { emptySyntax, type Parse, type Syntax } from '../syntax';
import { isOtherFormat } from './other-formats';
import type { Script } from './script';
import { skim } from './skim/skim';
import { readTree } from './tree/read-tree';

export const parseJavaScript: Parse = (source, query) => parseScript({ source, query, typed: false });

export const parseTypeScript: Parse = (source, query) =>
  isOtherFormat(source) ? emptySyntax() : parseScript({ source, query, typed: true });

/** SWC's tree of the whole script says what is right; the skim answers first when it is certain. */
export function parseScript(script: Script): Syntax {
  return skim(script) ?? readTree(script);
}
