import { isAlias, isCollection, isPair, isScalar, type ParsedNode, type YAMLMap } from 'yaml';
import { appended, bracketed, removed, stepOf } from '../nested/brackets';
import { satisfies } from '../nested/reconcile';
import type { Editor } from '../nested/syntax';
import { lineEnd, lineStart, matchAt } from '../nested/text';
import { type Branch, type Data, entriesOf, isFilled, type Member } from '../nested/tree';
import type { Splice } from '../text-file';
import { insertion } from '../text-file';
import type { YamlSite } from './parse';
import { columnOf, endOf, isBlockCollection, isBlockScalar, skipGap, slotOf } from './places';
import { spellBlock, spellScalar } from './scalars';
import { blockLines, FLOW, inline, writeYaml } from './write';

const TAG = /(#.*)|[ \t]*(?<!\S)!\S*/g;
const HEADER = /[|>][-+\d]*/y;

export function yamlEditor(text: string): Editor<YamlSite> {
  const step = stepOf(text).length;
  return {
    replace(member, data) {
      const site = member.site as YamlSite;
      const { node, parent } = site;
      if (!parent) return [rootReplaced(text, node, data)];
      const slot = slotOf(text, site);
      const [start, end] = node ? [node.range[0], endOf(text, node)] : [slot, slot];
      // A tag would give the new value the old one's type. An anchor stays, for its aliases.
      const lead = text.slice(slot, start).replace(TAG, '$1');
      const put = (value: string): Splice => ({ start: slot, end, text: value });
      const spaced = /\s$/.test(lead) || (lead === '' && parent.flow && start < end) ? lead : `${lead} `;
      const beforeComment = text[end] === '#' ? ' ' : '';
      const style = isScalar(node) ? node.type : undefined;
      if (parent.flow) {
        const value = data.kind === 'scalar' ? spellScalar(data, true, style) : bracketed(data, FLOW);
        return [put(spaced + value + beforeComment)];
      }
      const column = columnOf(text, parent) + step;
      const remark = isBlockScalar(node)
        ? text.slice(start + matchAt(HEADER, text, start).length, lineEnd(text, start))
        : '';
      if (isFilled(data))
        return [
          put(lead.trimEnd() + remark + beforeComment),
          insertion(lineEnd(text, end), linesFor(member, data, column, step)),
        ];
      if (isBlockCollection(node)) {
        const anchor = node?.anchor ? ` &${node.anchor}` : '';
        const comments = lead.replace(/(#.*)|[ \t]*&\S+/g, '$1').trimEnd();
        return [put(`${anchor} ${inline(data)}${comments}${beforeComment}`)];
      }
      if (data.kind !== 'scalar') return [put(spaced + inline(data) + remark + beforeComment)];
      const block = isBlockScalar(node) && blockFor(text, node, data.text, remark);
      return [put(spaced + (block || spellScalar(data, false, style) + remark + beforeComment))];
    },

    remove({ start = 0, site }, previous) {
      const endOfValue = (one: YamlSite) => Math.max(one.node ? endOf(text, one.node) : 0, slotOf(text, one));
      const end = endOfValue(site as YamlSite);
      if (site?.parent?.flow) return removed(text, start, end, previous?.site && endOfValue(previous.site));
      return [{ start: lineStart(text, start), end: lineEnd(text, end) + 1, text: '' }];
    },

    append({ site }, entries) {
      const node = site?.node as YAMLMap.Parsed;
      if (!node.flow)
        return [insertion(lineEnd(text, endOf(text, node)), blockLines(entries, columnOf(text, node), step))];
      const item = node.items.at(-1);
      const [first, final] = (isPair(item) ? [item.key, item.value ?? item.key] : [item, item]) as [
        ParsedNode,
        ParsedNode,
      ];
      const last = { start: first.range[0], end: final.range[1] };
      const brackets = {
        close: node.range[1] - 1,
        last,
        hasFinalComma: text[skipGap(text, last.end)] === ',',
      };
      return appended(text, brackets, entries, FLOW, ' '.repeat(step));
    },
  };
}

/** An alias of a map becomes a merge key, with only the keys that differ after it. */
function linesFor({ site, data: old }: Member<YamlSite>, data: Branch, column: number, step: number): string {
  if (!isAlias(site?.node) || old.kind !== 'map' || data.kind !== 'map')
    return blockLines(entriesOf(data), column, step);
  const own = entriesOf(data).filter(([name, one]) => !satisfies(old.members.get(name)?.data, one));
  return `\n${' '.repeat(column)}<<: *${site.node.source}${blockLines(own, column, step)}`;
}

/** The new text in the old block's style and margin, so that no comment after it becomes part of it. */
function blockFor(
  text: string,
  node: ParsedNode,
  value: string | undefined,
  remark: string,
): string | undefined {
  const [start, end] = [node.range[0], endOf(text, node)];
  const block = value === undefined ? undefined : spellBlock(value, text[start] === '>');
  const margin = /\n( +)\S/.exec(text.slice(start, end))?.[1];
  if (!block || !margin || (end === text.length && value?.endsWith('\n'))) return undefined;
  return block.header + remark + block.lines.map((line) => `\n${line && margin}${line}`).join('');
}

/** The root is replaced only if it holds nothing. */
function rootReplaced(text: string, node: ParsedNode | null, data: Data): Splice {
  const [start, end] = node?.range ?? [text.length, text.length];
  const isBare = !isCollection(node) && start === end;
  const at = isBare ? lineEnd(text, start) : start;
  const before = at === 0 || text[at - 1] === '\n' ? '' : '\n';
  const lines = writeYaml(data);
  return {
    start: at,
    end: isBare ? at : end,
    text: before + (Math.max(at, end) === text.length ? lines : lines.trimEnd()),
  };
}
