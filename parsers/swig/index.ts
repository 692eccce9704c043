import { readTags } from '../jinja-tags/read';
import { scanTemplate } from '../jinja-tags/scan';
import { emptySyntax, type Parse } from '../syntax';
import { readBareCalls } from './bare-calls';
import { swigTokenAt } from './tokens';

/** Reads Swig and Volt. */
export const parseSwig: Parse = (source, query) => {
  const tokenAt = (from: number) => swigTokenAt(source, from);
  const dialect = { tokenAt, rawBlocksNest: false, unclosedCommentIsText: true };
  const { tags, comments, texts } = scanTemplate(source, dialect);
  const found = { ...emptySyntax(), comments };
  readTags(source, tags, query, found);
  // A file that translates in its tags is rendered by the engine, to which text is only text.
  if (found.calls.length === 0) readBareCalls(source, texts, query, found);
  return found;
};
