import { skim } from '../../parsers/javascript/skim/skim';
import { readTree } from '../../parsers/javascript/tree/read-tree';
import { SourceError } from '../../parsers/source-error';
import { compilerParts } from '../../parsers/vue/compiler-parts';
import { mayApply } from '../../parsers/vue/parts';
import { skimmedParts } from '../../parsers/vue/skimmed-parts';

export const NAMES = new Set([
  '_',
  '__',
  'N_',
  'n__',
  's__',
  'gettext',
  'ngettext',
  '$gettext',
  '$ngettext',
  'tr',
]);

const inOrder = (list, key = 'start') => list.toSorted((a, b) => a[key] - b[key]);

/** Plain data, or the place of the syntax error. */
function outcome(work) {
  try {
    return JSON.parse(JSON.stringify(work()));
  } catch (error) {
    if (error instanceof SourceError) return { error: error.start };
    throw error;
  }
}

/** What the skim and SWC's whole tree make of a script. `shortcut` is absent if the skim gave way. */
export function bothReadingsOfScript(source, typed, filters = false) {
  const script = { source, typed, filters, query: { names: NAMES } };
  const tidy = ({ calls, comments }) => ({ calls: inOrder(calls, 'nameStart'), comments: inOrder(comments) });
  const skimmed = skim(script);
  return {
    shortcut: skimmed && outcome(() => tidy(skimmed)),
    reference: outcome(() => tidy(readTree(script))),
  };
}

/** What the skim and Vue's compiler make of a component. */
export function bothReadingsOfComponent(source) {
  const tidy = (parts) => ({
    ...parts,
    blocks: parts.blocks.filter(({ start, end }) => source.slice(start, end).trim() !== ''),
    code: parts.code.filter(({ text }) => mayApply(text)),
  });
  const skimmed = skimmedParts(source);
  return {
    shortcut: skimmed && outcome(() => tidy(skimmed)),
    reference: skimmed && outcome(() => tidy(compilerParts(source))),
  };
}
