const RUN = /\s+/g;
const LINE_BREAK = /[\n\r]/;

/** What a runtime does to a message before it looks it up. */
export const WHITESPACE = {
  keep: (text: string) => text,
  'single-line': singleLine,
  collapse: (text: string) => text.trim().replace(RUN, ' '),
};

export type Whitespace = keyof typeof WHITESPACE;

function singleLine(text: string): string {
  if (!LINE_BREAK.test(text)) return text;
  return text.replace(RUN, (run: string, start: number) => {
    if (!LINE_BREAK.test(run)) return run;
    return start === 0 || start + run.length === text.length ? '' : ' ';
  });
}
