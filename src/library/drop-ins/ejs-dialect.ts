/** What gettext-ejs reads and EJS does not. Each rewrite keeps the length, and so every position. */
import { mentions, namesPattern } from '../../../parsers/mentions';

/** A tag of EJS's own, or an output tag spelt `{*= … *}` or `{{= … }}`. */
const TAG = /<%(?:(?!<%).)*?%>|\{\*[=-](?:(?!<%|\{\*).)*?\*\}|\{\{[=-](?:(?!<%|\{\{).)*?\}\}/gs;
const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs;
const TEMPLATE_SYNTAX = /`|\$\{/;

/** Tags without a keyword are left alone: their braces may belong to a style sheet or another template. */
export function asStandardEjs(template: string, names: ReadonlySet<string>): string {
  const query = { names };
  const leadingStrings = new RegExp(`${namesPattern(names)}\\((?:[\\s,]*(?:${STRING.source}))+`, 'gs');
  return template.replace(TAG, (tag) => {
    if (!mentions(tag, query)) return tag;
    const code = tag.slice(2, -2).replace(leadingStrings, (call) => call.replace(STRING, allowingLineBreaks));
    return `<%${code}%>`;
  });
}

/** JavaScript has line breaks only between backticks. */
function allowingLineBreaks(string: string): string {
  return string.includes('\n') && !TEMPLATE_SYNTAX.test(string) ? `\`${string.slice(1, -1)}\`` : string;
}
