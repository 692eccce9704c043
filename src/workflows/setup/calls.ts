/** Reads a keyword's spec off the text around a message, in any language that has calls. A trial then says whether it is right. */
import type { SourceText } from '../../catalog/entry';

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`/s;
const TOKEN = new RegExp(`${STRING.source}|[()[\\]{},]`, 'gs');
const OPENING = /([A-Za-z_$][\w$]*)\s*\(/g;
/** `t 'Text'` and `{{t "Text"}}`, or `'Text' | t`. */
const BARE_CALL = /([A-Za-z_$][\w$]*)[ \t]+["'][^"'\n]*$/;
const FILTER = /^[^"']*["']\s*\|\s*([A-Za-z_]\w*)/;
const NO_FUNCTION =
  /^(?:if|for|while|switch|return|and|or|not|in|array|echo|print|function|case|when|else|puts)$/;
const [BEFORE, AFTER] = [400, 2000];

/** The longest part of a text that any source would spell as it is. */
export function plainPartOf(text: string): string {
  const parts = text.split(/["'`\\<>&%{}$\n\t]| {2}/).map((part) => part.trim());
  return parts.reduce((longest, part) => (part.length > longest.length ? part : longest)).slice(0, 60);
}

/** The specs of the calls that seem to have this message in a source. */
export function specsFor(message: SourceText, domain: string, source: string): string[] {
  const part = plainPartOf(message.msgid);
  const specs = new Set<string>();
  for (
    let [at, tries] = [source.indexOf(part), 0];
    part && at !== -1 && tries < 20;
    at = source.indexOf(part, at + 1), tries++
  ) {
    const start = Math.max(0, at - BEFORE);
    const before = source.slice(start, at);
    const calls = [...before.matchAll(OPENING)]
      .reverse()
      .slice(0, 4)
      .map(({ 0: opening, 1: name = '', index }) => {
        const from = start + index + opening.length;
        return specOf(name, argumentsIn(source.slice(from, at + AFTER)), message, domain);
      });
    const bare = [BARE_CALL.exec(before)?.[1], FILTER.exec(source.slice(at, at + AFTER))?.[1]].map(
      (name) => name && (message.plural ? `${name}:1,2` : name),
    );
    const spec = [...calls, ...bare].find((one) => one && !NO_FUNCTION.test(one.replace(/:.*/, '')));
    if (spec) specs.add(spec);
  }
  return [...specs];
}

/** The texts between the commas, up to the closing parenthesis. */
function argumentsIn(source: string): string[] {
  const all: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    if (depth > 0 || (depth === 0 && token !== ',')) continue;
    all.push(source.slice(start, index).trim());
    start = index + 1;
    if (depth < 0) break;
  }
  return all;
}

function specOf(
  name: string,
  args: readonly string[],
  { msgid, plural, context }: SourceText,
  domain: string,
): string | undefined {
  const taken = new Set<number>();
  const take = (text: string) => {
    const isIt = (arg: string, at: number) =>
      !taken.has(at) &&
      /^\w{0,2}["'`]/.test(arg) &&
      arg.includes(plainPartOf(text)) &&
      arg.length < text.length * 2 + 12;
    const exact = args.findIndex((arg, at) => !taken.has(at) && arg.slice(1, -1) === text);
    const at = exact === -1 ? args.findIndex(isIt) : exact;
    taken.add(at);
    return at + 1;
  };
  const roles = [
    [msgid, ''],
    [plural, ''],
    [context, 'c'],
  ] as const;
  const positions = roles.flatMap(([text, letter]) => (text === undefined ? [] : { at: take(text), letter }));
  if (positions.some(({ at }) => at === 0)) return undefined;
  const domainAt = args.findIndex((arg, at) => !taken.has(at) && arg.slice(1, -1) === domain) + 1;
  const all = [...positions, ...(domainAt ? [{ at: domainAt, letter: 'd' }] : [])];
  const isOrdered = plural === undefined || (positions[0]?.at ?? 0) < (positions[1]?.at ?? 0);
  const spec = (isOrdered ? all.toSorted((a, b) => a.at - b.at) : all)
    .map(({ at, letter }) => `${at}${letter}`)
    .join();
  return spec === '1' ? name : `${name}:${spec}`;
}
