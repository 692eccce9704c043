/** `{% with title="Tide" %}`, where nothing else in the file could give that name a value. */
import type { Constants } from '../expression/reader';
import { literal, type Span } from '../syntax';
import type { Tag } from './scan';

interface Definition extends Span {
  readonly text: string;
  end: number;
}

/** A name that is given a short string with no escape or filter. */
const BINDING = /\s(\w+)=(?:"([^"\\]{0,1000})"|'([^'\\]{0,1000})')(?!\S)|"[^"]*"|'[^']*'/g;
const WORD = /\w+/g;
/** The statements that bind no name, unless it follows `as`. A project's own tag may bind any that it mentions. */
const ONLY_READING = new Set(['if', 'elif', 'trans', 'translate']);
const STORED_NAME = /\sas\s+(\w+)/g;

/** Most templates use no variable as a message, so the file is searched only when one is asked for. */
export function constantsOf(tags: readonly Tag[]): Constants {
  let definitions: Map<string, Definition> | undefined;
  return ({ text, start }) => {
    definitions ??= certainOf(definitionsIn(tags), tags);
    const definition = definitions.get(text);
    return definition && definition.start <= start && start < definition.end
      ? [literal(definition.text, start)]
      : undefined;
  };
}

function definitionsIn(tags: readonly Tag[]): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  const open: Definition[][] = [];
  for (const { name, content, start, end } of tags) {
    if (name?.text === 'endwith') for (const definition of open.pop() ?? []) definition.end = start;
    if (name?.text !== 'with') continue;
    const own: Definition[] = [];
    for (const [, variable, double, single] of content.matchAll(BINDING)) {
      const definition = { text: double ?? single ?? '', start: end, end };
      if (variable) own.push(definition);
      if (variable) definitions.set(variable, definition);
    }
    open.push(own);
  }
  return definitions;
}

/** Keeps the names that just one statement may bind, once. */
function certainOf(definitions: Map<string, Definition>, tags: readonly Tag[]): Map<string, Definition> {
  const seen = new Set<string>();
  for (const { name, content } of definitions.size > 0 ? tags : []) {
    if (!name) continue;
    const bound = ONLY_READING.has(name.text)
      ? Array.from(content.matchAll(STORED_NAME), ([, word]) => word ?? '')
      : (content.match(WORD) ?? []);
    for (const word of bound) {
      if (seen.has(word)) definitions.delete(word);
      seen.add(word);
    }
  }
  return definitions;
}
