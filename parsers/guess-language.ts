/** Tells the language of an `.html` file by its marks, for a warning to suggest. Nothing is read on a guess. */

/** The marks of a language are near the top, if anywhere. */
const SAMPLE_LENGTH = 64 * 1024;

type Signs = readonly (readonly [language: string, sign: RegExp])[];

const anyOf = (...signs: RegExp[]) => new RegExp(signs.map(({ source }) => source).join('|'));
const tag = (names: string) => new RegExp(String.raw`\{%[-+~]? *(?:${names})\b`);
const allOf = (...signs: RegExp[]) =>
  new RegExp(`^${signs.map(({ source }) => `(?=[^]*?(?:${source}))`).join('')}`);

/** Jinja's `{% trans "context" %}` opens a block. */
const INLINE_TRANS = /\{% *trans +["'](?![\s\S]{0,2000}endtrans)/;

/** Each list has the surest sign first. */
const OF_BRACE_TAGS: Signs = [
  ['django', tag('load|blocktrans|blocktranslate|translate|csrf_token|url|static|endcomment')],
  ['twig', anyOf(/\.twig["']/, tag('apply|embed|notes|endapply|plural +[\\w(]+'), /\| *(?:trans|raw)\b/)],
  ['nunjucks', anyOf(/\.(?:njk|nunjucks)["']/, tag('asyncEach|asyncAll|ifAsync'), /\| *dump\b/)],
  ['swig', anyOf(/\.(?:swig|volt)["']/, /\{% *parent *%\}/)],
  // Django and Twig share this tag, but Django has neither `set` nor a call with arguments.
  ['twig', allOf(INLINE_TRANS, anyOf(tag('set'), /\{[{%][^{}"'\n]{0,200}[a-z]\(/))],
  ['django', anyOf(INLINE_TRANS, /\{\{[^{}\n]{1,200}\|\w+:\S/)],
  ['twig', anyOf(tag('elseif'), /\{\{ *parent\(\)/)],
  ['jinja', /\{%/],
];

const OF_PERCENT_TAGS: Signs = [
  ['erb', /<%-? *end *-?%>|\bdo *(?:\|[\w, ]{1,80}\| *)?-?%>|<%=? *(?:@\w|render |link_to |elsif )/],
  ['ejs', /<%/],
];

const OF_THE_REST: Signs = [
  ['php', /<\?(?:php\b|=)/],
  ['svelte', /(?<!\{)\{(?:#(?:if|each|await|key|snippet)|@(?:html|render|const)) |<svelte:/],
  ['handlebars', /\{\{~?(?:[#/>!]|else\b|\{|[\w$-]+ +["'])/],
  ['angularjs', /\s(?:data-)?ng-[a-z]|\| *translate\b/],
  ['vue', /\sv-(?:if|for|model|bind|on|show|translate)\b|\s@click\b|\$gettext\(/],
  ['angularjs', /<translate[\s>]|\stranslate[\s>]/],
  ['jinja', /\{\{-? *(?:_|[np]{0,2}gettext)\(/],
];

/** The name of the language that a page seems to be in, if it has the marks of one. */
export function guessTemplateLanguage(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  // A server's tags decide, as its pages often hold templates for the browser too.
  const signs = tag('\\w+').test(sample)
    ? OF_BRACE_TAGS
    : sample.includes('<%')
      ? OF_PERCENT_TAGS
      : OF_THE_REST;
  return signs.find(([, sign]) => sign.test(sample))?.[0];
}
