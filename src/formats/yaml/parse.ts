/** What Psych loads from a file's first document. */

import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml';
import { LineIndex } from '../../../parsers/line-index';
import { SourceError } from '../../../parsers/source-error';
import { readStream } from '../../../parsers/yaml/documents';
import { quoted } from '../../diagnostics/wording';
import { once } from '../../system/once';
import type { Warn } from '../format';
import { noteFinder } from '../nested/notes';
import { type Branch, checkDepth, type Data, type Member, NULL, nameOfKey, TYPED_NAME } from '../nested/tree';
import { Anchors } from './anchors';
import { readScalar } from './scalars';

export interface YamlSite {
  readonly node: ParsedNode | null;
  readonly parent?: YAMLMap.Parsed | YAMLSeq.Parsed | undefined;
  /** The end of its key, or of the item before it. Its colon or dash is the next thing from there. */
  readonly after: number;
}

const FORBIDDEN = /(?![\t\n\x85])[\p{Cc}\ufffe\uffff]/u;
const STRING_TAG = 'tag:yaml.org,2002:str';

/** `isRooted` says that the root keys are locales. Throws `SourceError`. */
export function parseYaml(text: string, warn: Warn, isRooted = false): Member<YamlSite> {
  const forbidden = FORBIDDEN.exec(text);
  if (forbidden)
    throw new SourceError('this is not valid YAML: a control character must be escaped', forbidden.index);
  const { documents, comments } = readStream(text.replaceAll('\x85', '\n'));
  const [notesAt, anchors] = [noteFinder(text, comments), new Anchors<YamlSite>(text.length)];
  const lines = once(() => new LineIndex(text));
  const warnAt = (index: number, code: string, message: string, remedy?: string) =>
    warn({ code, message, remedy, line: lines().lineAt(index) });

  const dataOf = (node: ParsedNode | null, depth: number): Data<YamlSite> => {
    if (!node) return NULL;
    if (isAlias(node)) return anchors.follow(node.source, node.range[0], depth);
    return anchors.define(node.anchor, () => {
      if (isScalar(node)) return readScalar(node, text.slice(node.range[0], node.range[1]));
      checkDepth(depth + 1, node.range[0]);
      return isMap(node) ? mapOf(node, depth + 1) : listOf(node, depth + 1);
    });
  };
  const memberOf = (site: YamlSite, start: number, depth: number): Member<YamlSite> => ({
    data: dataOf(site.node, depth),
    start,
    site,
    notes: notesAt(start),
    borrowed: isAlias(site.node) ? 'alias' : undefined,
  });
  const listOf = (parent: YAMLSeq.Parsed, depth: number): Branch<YamlSite> => {
    const members = parent.items.map((node, at) => {
      const after = parent.items[at - 1]?.range[1] ?? parent.range[0];
      return [at, memberOf({ node, parent, after }, node.range[0], depth)] as const;
    });
    return { kind: 'list', members: new Map(members) };
  };
  const nameOf = (key: ParsedNode, depth: number): string => {
    const data = dataOf(key, depth);
    if (
      isRooted &&
      depth === 1 &&
      isScalar(key) &&
      data.kind === 'scalar' &&
      data.value?.type === 'boolean'
    ) {
      const message = `Ruby takes the locale ${key.source} for a boolean, and cannot load this file`;
      warnAt(key.range[0], 'bad-locale', message, 'put it in quotes');
      return key.source;
    }
    return nameOfKey(data, key.range[0]);
  };
  const mapOf = (parent: YAMLMap.Parsed, depth: number): Branch<YamlSite> => {
    const members: Branch<YamlSite>['members'] = new Map();
    for (const { key, value: node } of parent.items) {
      const name = nameOf(key, depth);
      const member = memberOf({ node, parent, after: key.range[1] }, key.range[0], depth);
      const merged = name === '<<' && key.tag !== STRING_TAG ? mapsToMerge(member.data, node) : undefined;
      if (!merged && members.has(name) && members.get(name)?.borrowed !== 'merge')
        warnAt(
          member.start ?? 0,
          'repeated-key',
          `the key ${quoted(name)} is repeated, so what it had before is not read`,
        );
      const isKeyTyped =
        depth > Number(isRooted) && isScalar(key) && key.type === 'PLAIN' && TYPED_NAME.test(name);
      if (!merged) members.set(name, isKeyTyped ? { ...member, isKeyTyped } : member);
      for (const [step, one] of merged?.flatMap((map) => [...map.members]) ?? [])
        members.set(step, { ...one, borrowed: 'merge' });
    }
    return { kind: 'map', members };
  };

  const [first, second] = documents;
  if (second) warnAt(second.range[0], 'not-read', 'only the first document of a file is read');
  const node = first?.contents ?? null;
  return { data: dataOf(node, 0), start: node?.range[0], site: { node, after: 0 } };
}

/** The later of these override the earlier, and all override the keys before `<<`. */
function mapsToMerge<Site>(data: Data<Site>, node: ParsedNode | null): Branch<Site>[] | undefined {
  const all =
    isSeq(node) && data.kind === 'list' ? [...data.members.values()].map((one) => one.data) : [data];
  return all.every((one): one is Branch<Site> => one.kind === 'map') ? all.reverse() : undefined;
}
