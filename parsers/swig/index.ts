import { inlineScripts, regionsOf } from '../inline-scripts';
import { readTags } from '../jinja-tags/read';
import { scanTemplate } from '../jinja-tags/scan';
import { templateTagsOf } from '../jinja-tags/template-tags';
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

  const page = { source, openers: ['{{'], templateTags: () => templateTagsOf(template) };
  const bare = findBareCalls(source, texts, query);
  const regions = bare.length > 0 && !query.skipsEmbedded ? regionsOf(page, page.templateTags()) : [];
  // A file that translates in its tags is rendered by the engine, to which text is only text.
  if (found.calls.length > 0) {
    const warnings = [...found.warnings, ...unreadBareCalls(bare, regions)];
    return { ...found, warnings, embedded: inlineScripts(page) };
  }
  const replaced = readBareCalls(source, bare, regions, query, found).map((call) => ({
    ...call,
    prints: true,
  }));
  return {
    ...found,
    embedded: inlineScripts({ ...page, templateTags: () => [...page.templateTags(), ...replaced] }),
  };
});
