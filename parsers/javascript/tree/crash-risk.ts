import { MAX_DEPTH } from '../../source-error';
import { LONGEST_CHAIN } from './walk';

/** A place that SWC may not get past. */
export interface CrashRisk {
  readonly start: number;
  /** The estimate is so far beyond the limit that a trial would only cost time. */
  readonly extreme: boolean;
}

const OPENER = /[([{]/;
const CLOSER = /[)\]}]/;
const TAG = /<\/|\/>|<(?![<=])/;
const SEPARATOR = /[,;]|\n(?=(?:const|let|var|function|export|import|class) )/;
const ELSE = /else(?![\w$])/;
/** No list of operators is kept: any other word or sign may be a link of a chain. */
const LINK = /[\w$]+|\S/;
const TEXT = /'(?:[^'\\\n]|\\.){0,2000}'|"(?:[^"\\\n]|\\.){0,2000}"|\/\/.*/;
const DOUBTFUL_TEXT =
  /`(?:[^`\\$]|\\.|\$(?!\{)){0,2000}`|\/\*[\s\S]{0,2000}?\*\/|(?<=[(,=:[] ?)\/(?:[^/\\\n]|\\.){1,2000}\//;

const STRUCTURE = [OPENER, CLOSER, TAG, SEPARATOR, ELSE, LINK].map((part) => `(${part.source})`).join('|');

/** Without a parser, code cannot be told from text for sure, so depth is estimated several ways. */
const READINGS = [[TEXT, DOUBTFUL_TEXT], [TEXT], []].map(
  (skipped) => new RegExp([...skipped.map(({ source }) => source), STRUCTURE].join('|'), 'g'),
);

/** A link takes less than half the stack that a bracket takes. */
const LINK_WEIGHT = 0.5;
const LONG_LINE = 5000;

/**
 * SWC recurses on the native stack, where a few thousand levels end the whole process. It also draws
 * the whole line for each fault, which takes minutes on a long one. Most risks are false alarms.
 */
export function crashRiskIn(source: string): CrashRisk | undefined {
  if (source.length <= MAX_DEPTH) return undefined;
  for (const reading of READINGS) {
    const risk = whereDeep(source, reading);
    if (risk) return risk;
  }
  return whereLong(source);
}

/** Where an overestimate of the parser's depth first passes the limit. */
function whereDeep(source: string, reading: RegExp): CrashRisk | undefined {
  const levelAt = (base: number) => ({ base, tags: 0, links: 0, longest: 0 });
  const outer: ReturnType<typeof levelAt>[] = [];
  let level = levelAt(0);
  let start: number | undefined;
  const depth = () => level.base + level.tags + level.links * LINK_WEIGHT;
  for (const token of source.matchAll(reading)) {
    const { 1: opener, 2: closer, 3: tag, 4: separator, 5: otherwise, 6: link } = token;
    if (link || opener) level.longest = Math.max(level.longest, ++level.links);
    if (opener) {
      outer.push(level);
      level = levelAt(depth() + 1);
    } else if (closer) level = outer.pop() ?? level;
    else if (tag) level.tags = Math.max(0, level.tags + (tag === '<' ? 1 : -1));
    else if (separator) level.links = 0;
    else if (otherwise) {
      // An `else` takes up the statement that a separator seemed to end.
      level = { ...levelAt(level.base + (level.longest + 1) * LINK_WEIGHT), tags: level.tags };
    }
    if (depth() > MAX_DEPTH) start ??= token.index;
    if (start !== undefined && depth() > LONGEST_CHAIN) return { start, extreme: true };
  }
  return start === undefined ? undefined : { start, extreme: false };
}

function whereLong(source: string): CrashRisk | undefined {
  for (let start = 0; start + LONG_LINE < source.length; ) {
    const lastBreak = source.lastIndexOf('\n', start + LONG_LINE);
    if (lastBreak < start) return { start, extreme: false };
    start = lastBreak + 1;
  }
  return undefined;
}
