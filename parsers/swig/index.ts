import { inlineScripts, regionsOf } from '../inline-scripts';
import { holesOf } from '../jinja-tags/holes';
import { readTags } from '../jinja-tags/read';
import { scanTemplate } from '../jinja-tags/scan';
import { toleratingFaultsWithoutKeyword, unreadTransBlocks } from '../jinja-tags/trans-blocks';
import { emptySyntax, type Parse } from '../syntax';
import { findBareCalls, readBareCalls, unreadBareCalls } from './bare-calls';
import { swigTokenAt } from './tokens';

/** Reads Swig and Volt. */
export const parseSwig: Parse = toleratingFaultsWithoutKeyword((source, query) => {
  const tokenAt = (from: number) => swigTokenAt(source, from);
  const template = scanTemplate(source, { tokenAt, rawBlocksNest: false, unclosedCommentIsText: true });
  const { tags, comments, texts } = template;
  const found = { ...emptySyntax(), comments, warnings: unreadTransBlocks(tags, query) };
  readTags(source, tags, query, found);

  const page = { source, openers: ['{{'], holes: () => holesOf(template) };
  const bare = findBareCalls(source, texts, query);
  const regions = bare.length > 0 && !query.withoutGuests ? regionsOf(page, page.holes()) : [];
  // A file that translates in its tags is rendered by the engine, to which text is only text.
  if (found.calls.length > 0) {
    const warnings = [...found.warnings, ...unreadBareCalls(bare, regions)];
    return { ...found, warnings, guests: inlineScripts(page) };
  }
  const replaced = readBareCalls(source, bare, regions, query, found).map((call) => ({
    ...call,
    prints: true,
  }));
  return { ...found, guests: inlineScripts({ ...page, holes: () => [...page.holes(), ...replaced] }) };
});
