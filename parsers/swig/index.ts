import { tokenAt } from '../expression/token';
import { readTags } from '../jinja-tags/read';
import { scanTags } from '../jinja-tags/scan';
import { emptySyntax, type Parse } from '../syntax';
import { readBareCalls } from './bare-calls';

/** Neither Swig nor Volt has escapes such as `\n`: both look the backslash up with the letter. */
const ESCAPE = /\\(["'\\])/g;

/** Reads Swig and Volt. */
export const parseSwig: Parse = (source, query) => {
  const next = (from: number) => tokenAt(source, from, (body) => body.replace(ESCAPE, '$1'));
  const { tags, comments } = scanTags(source, { tokenAt: next, rawBlocksNest: false });
  const found = { ...emptySyntax(), comments };
  if (tags.length + comments.length > 0) readTags(source, tags, query, found);
  else readBareCalls(source, next, query, found);
  return found;
};
