const STRING = /"(?:[^"\\]|\\.)*(?:"|\\?$)(\s*:)?/gs;

/** One object with nothing nested in it, and with dots in its keys. */
export function isFlatJson(head: string): boolean {
  let hasDots = false;
  const frame = head.replace(STRING, (string, colon?: string) => {
    hasDots ||= colon !== undefined && string.includes('.');
    return '';
  });
  return hasDots && /^\s*\{[^{[]*$/.test(frame);
}
