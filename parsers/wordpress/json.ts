/** block.json, theme.json and a theme's style variations. */
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { SourceError } from '../source-error';
import { emptySyntax, literal, type MessageElement, type Parse, type Syntax } from '../syntax';
import type { Origin } from './origins';
import { BLOCK, type Schema, THEME } from './schemas';

export const parseBlock: Parse = (source) => {
  const root = treeOf(source);
  const named = membersOf(root).get('textdomain');
  const domain = named?.type === 'string' && named.value ? literal(named.value, named.offset) : undefined;
  return syntaxOf(root, BLOCK, 'block', domain);
};

export const parseSettings: Parse = (source) => syntaxOf(treeOf(source), THEME, 'settings');

/** Any project may have a folder called `styles`, so a fault here does not stop the run. */
export const parseVariation: Parse = (source) => {
  try {
    return syntaxOf(treeOf(source), THEME, 'variation');
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const remedy = 'mend it or, if it is no style variation of a theme, leave it out with --exclude';
    return {
      ...emptySyntax(),
      warnings: [{ code: 'unread-block', message: error.message, remedy, start: error.start }],
    };
  }
};

function treeOf(source: string): Node {
  const errors: ParseError[] = [];
  const root = parseTree(source, errors, { disallowComments: true });
  const [first] = errors;
  if (root && !first) return root;
  const fault = first ? printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&') : 'value expected';
  throw new SourceError(`this is not valid JSON: ${fault.toLowerCase()}`, first?.offset ?? 0);
}

function syntaxOf(root: Node, schema: Schema, origin: Origin, domain?: MessageElement['domain']): Syntax {
  const elements = messagesIn(root, schema).map((message) => ({
    ...message,
    domain,
    origin,
    unformatted: true,
  }));
  return { ...emptySyntax(), elements };
}

function messagesIn(node: Node, schema: Schema): MessageElement[] {
  if (typeof schema === 'string') {
    if (node.type !== 'string' || node.value === '') return [];
    const start = node.offset;
    return [
      { start, end: start + node.length, msgid: literal(node.value, start), context: literal(schema, start) },
    ];
  }
  if (isList(schema)) {
    const items = node.type === 'array' ? (node.children ?? []) : [...membersOf(node).values()];
    return items.flatMap((item) => messagesIn(item, schema[0]));
  }
  return [...membersOf(node)].flatMap(([key, value]) => {
    const inner = Object.hasOwn(schema, key) ? schema[key] : schema['*'];
    return inner ? messagesIn(value, inner) : [];
  });
}

function isList(schema: Schema): schema is readonly [Schema] {
  return Array.isArray(schema);
}

/** Of a repeated key, PHP keeps the last. */
function membersOf(node: Node): Map<string, Node> {
  const properties = node.type === 'object' ? (node.children ?? []) : [];
  return new Map(properties.map(({ children = [] }) => [children[0]?.value, children[1] as Node]));
}
