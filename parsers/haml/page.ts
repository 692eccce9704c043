/** What a HAML template sends to the browser, put together from the parts that its reader noted. */
import { holesOf } from '../erb/holes';
import { addInterpolations } from '../erb/interpolations';
import { scriptStrings } from '../erb/script-strings';
import { findTags } from '../erb/tags';
import { type Hole, inlineScripts } from '../inline-scripts';
import type { Guest } from '../syntax';
import type { Part, Template } from './template';

export function guestsOf(template: Template): Guest[] {
  const { source, parts, regions } = template;
  const holes = () => parts.flatMap((part) => holesOfPart(part, template));
  const code = () => parts.filter(({ kind }) => kind === 'output' || kind === 'statement');
  return [...inlineScripts({ source, openers: [], holes, regions }), ...scriptStrings(source, code)];
}

function holesOfPart({ kind, start, end }: Part, { source, query }: Template): Hole[] {
  if (kind !== 'text' && kind !== 'erb') return [{ start, end, prints: kind === 'output' }];
  const text = source.slice(start, end);
  if (kind === 'erb') {
    const holes = holesOf(text, findTags(text, query));
    return holes.map((hole) => ({ ...hole, start: start + hole.start, end: start + hole.end }));
  }
  const holes: Hole[] = [];
  addInterpolations(holes, text, start);
  return holes;
}
