import { firstRegionFrom } from '../../../parsers/ruby/layout';
import { appended, bracketed, indentFinder, removed, stepOf } from '../nested/brackets';
import type { Editor } from '../nested/syntax';
import { lineEnd } from '../nested/text';
import { textIn } from '../nested/tree';
import type { Splice } from '../text-file';
import { insertion } from '../text-file';
import type { RubySite } from './parse';
import { LABELS, ROCKETS, singleQuoted } from './spelling';

const ROCKET_KEY = /^[ \t{]*(?::\w+|:?(['"])[\w-]+\1)\s*=>/m;

export function rubyEditor(text: string): Editor<RubySite> {
  const spelling = ROCKET_KEY.test(text) ? ROCKETS : LABELS;
  const [indentAt, step] = [indentFinder(text), stepOf(text)];
  return {
    replace(member, data) {
      const site = member.site as RubySite;
      const { start, end } = site;
      if (start === end) {
        const before = /(?:^|\n)$/.test(text) ? '' : '\n';
        return [insertion(start, `${before}${bracketed(data, spelling, { margin: '', step })}\n`)];
      }
      const string = textIn(data);
      const written =
        (string !== undefined && text[start] === "'" && singleQuoted(string)) ||
        bracketed(data, spelling, data.kind === 'scalar' ? undefined : indentAt(start));
      return [{ start, end, text: written }, ...heredocBodies(site)];
    },
    remove: ({ start = 0, site }, previous) => [
      ...removed(text, start, site?.end ?? start, previous?.site?.end),
      ...heredocBodies(site as RubySite),
    ],
    append({ site }, entries) {
      const { end, last = { start: end, end }, hasFinalComma = false } = site as RubySite;
      return appended(text, { close: end - 1, last, hasFinalComma }, entries, spelling, step);
    },
  };
}

/** Removes the bodies that follow a value whose heredocs are gone. */
function heredocBodies({ layout, start, end }: RubySite): Splice[] {
  return layout.regions
    .slice(firstRegionFrom(layout, start), firstRegionFrom(layout, end))
    .flatMap((region) =>
      region.kind === 'string' && region.bodyStart > end
        ? [{ start: region.bodyStart - 1, end: lineEnd(layout.source, region.bodyEnd), text: '' }]
        : [],
    );
}
