import type { ScannedFile } from './scan';
import { textsOf } from './trees/texts';

/** A call whose first argument starts with a capital and has several words. */
const CALL_WITH_SENTENCE =
  /(?<![\w$])([A-Za-z_$][\w$]{0,40})\(\s*(['"`])\p{Lu}[\p{Ll}'’]*(?: [^\n'"`]{1,200})?\2/gu;
/** These take sentences in most projects, and translate none. */
const NO_TRANSLATION =
  /(?:Error|Exception|Warning)$|^(?:log|warn|warning|error|info|debug|it|test|describe|context|expect|print|puts|alert|push|includes|get|set|has|require|import|Symbol|\w*Header|to[A-Z]\w+)$/;
const MOST_FILES = 400;

/** The function that a sample of the sources most often calls with a sentence. */
export async function likelyKeyword(files: readonly ScannedFile[]): Promise<string | undefined> {
  const sources = files
    .filter(({ config }) => !config.settings.searchAs)
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const sample = sources.filter((_, index) => index % Math.ceil(sources.length / MOST_FILES) === 0);
  const counts = new Map<string, number>();
  for await (const text of textsOf(sample)) countCallsWithSentences(text, counts);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Adds to each function's count. A text of several words counts three times. */
export function countCallsWithSentences(text: string, counts: Map<string, number>): void {
  for (const [call, name = ''] of text.matchAll(CALL_WITH_SENTENCE))
    if (!NO_TRANSLATION.test(name)) counts.set(name, (counts.get(name) ?? 0) + (call.includes(' ') ? 3 : 1));
}
