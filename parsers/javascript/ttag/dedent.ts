const INDENTATION = /^\s+(?=\S)/;
const INDENTED = /^[ \t]/;

/** What ttag does to a message of several lines, by way of the package `dedent`. */
export function dedent(text: string): string {
  if (!text.includes('\n')) return text;
  const lines = text.split('\n');
  const least = lines.reduce((so, line) => Math.min(so, INDENTATION.exec(line)?.[0].length ?? so), Infinity);
  const cut = (line: string) => (least < Infinity && INDENTED.test(line) ? line.slice(least) : line);
  return lines.map(cut).join('\n').trim().replaceAll('\\n', '\n');
}
