const SPACE = ' \t\n\v\f\r\0';

function lstrip(text: string): string {
  let start = 0;
  while (start < text.length && SPACE.includes(text.charAt(start))) start++;
  return text.slice(start);
}

function rstrip(text: string): string {
  let end = text.length;
  while (end > 0 && SPACE.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function squish(text: string): string {
  return rstrip(lstrip(text.replace(/\p{White_Space}+/gu, ' ')));
}

/** Active Support's forerunner of `<<~`, to which a tab is one column. */
function stripHeredoc(text: string): string {
  const lines = text.split('\n');
  const indentOf = (line: string) => line.search(/[^ \t]|$/);
  const margin = lines
    .filter((line) => line.trim() !== '')
    .reduce((least, line) => Math.min(least, indentOf(line)), text.length);
  return lines.map((line) => (indentOf(line) >= margin ? line.slice(margin) : line)).join('\n');
}

const same = (text: string) => text;

/** Methods of Ruby and Active Support that tidy a literal, with what each gives when it has no argument. */
export const STRING_METHODS: ReadonlyMap<string, (text: string) => string> = new Map([
  ['.chomp', (text) => text.replace(/\r?\n$|\r$/, '')],
  ['.dup', same],
  ['.freeze', same],
  ['.html_safe', same],
  ['.lstrip', lstrip],
  ['.rstrip', rstrip],
  ['.squish', squish],
  ['.strip', (text) => rstrip(lstrip(text))],
  ['.strip_heredoc', stripHeredoc],
  ['.to_s', same],
]);
