import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { SourceError } from '../../../parsers/source-error';
import { type Branch, checkDepth, type Data, type Member, NULL, nonText } from '../nested/tree';

export interface JsonSite {
  readonly start: number;
  end: number;
  /** Of a map or list, the member that is written last. */
  last?: Member<JsonSite>;
}

const FAULTS: Readonly<Record<string, string>> = {
  InvalidCommentToken: 'it has no comments',
  InvalidSymbol: 'this is neither a value nor a key in double quotes',
  InvalidCharacter: 'a control character in a string must be escaped',
  PropertyNameExpected: 'a key in double quotes must come here',
  EndOfFileExpected: 'nothing may follow the outermost bracket',
};

/** What `JSON.parse` gives, in the file's order. Throws `SourceError`. */
export function parseJson(text: string): Member<JsonSite> {
  let root: Member<JsonSite> = { data: NULL, site: { start: 0, end: text.length } };
  let key = { name: '', start: 0 };
  const open: { data: Branch<JsonSite>; site: JsonSite }[] = [];

  const add = (data: Data<JsonSite>, site: JsonSite) => {
    const parent = open.at(-1);
    const isNamed = parent?.data.kind === 'map';
    const member = { data, site, start: isNamed ? key.start : site.start };
    parent?.data.members.set(isNamed ? key.name : parent.data.members.size, member);
    if (parent) parent.site.last = member;
    else root = member;
  };
  const begin = (kind: Branch['kind']) => (start: number) => {
    checkDepth(open.length + 1, start);
    const branch = { data: { kind, members: new Map() }, site: { start, end: start } };
    add(branch.data, branch.site);
    open.push(branch);
  };
  const end = (at: number) => {
    const closed = open.pop();
    if (closed) closed.site.end = at + 1;
  };
  visit(
    text,
    {
      onObjectBegin: begin('map'),
      onArrayBegin: begin('list'),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, start) {
        key = { name, start };
      },
      onLiteralValue: (value, start, length) =>
        add(scalarOf(value, text.slice(start, start + length)), { start, end: start + length }),
      onError(code, start) {
        throw new SourceError(`this is not valid JSON: ${faultOf(code)}`, start);
      },
    },
    { disallowComments: true, allowEmptyContent: true },
  );
  return root;
}

function scalarOf(value: unknown, source: string): Data<JsonSite> {
  if (typeof value === 'string') return { kind: 'scalar', text: value };
  return value === null ? NULL : nonText(typeof value === 'number' ? 'number' : 'boolean', source);
}

function faultOf(code: ParseErrorCode): string {
  const name = printParseErrorCode(code);
  return FAULTS[name] ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}
