/** How long the lines of a PO file may be. */
export interface LayoutOptions {
  readonly width?: number;
  readonly wrap?: boolean;
}

export interface Layout extends LayoutOptions {
  /** Each reference has a line of its own, as Django's, Phoenix's and WordPress's tools write them. */
  readonly referencesApart?: boolean;
  /**
   * Strings break after each newline and nowhere else, as Lingui writes them. One of several lines starts
   * `beside` its keyword, as from Lingui 6, or `below` it.
   */
  readonly lineBreaks?: 'beside' | 'below';
}

const SHARED_LINE = /^#: *[^\s\u2068]+:\d+ +\S/m;
const SHORT_LINES = /^#: \S{1,37}\n#: \S{1,37}$/m;
const LONG_LINE = /^(?:msg\S+ )?"(?=.{90})(?:[^ \n]* ){3}/m;
const WRAPPED_LINE = /^".{40,}[^\\].(?<!\\n)"\n"/m;

/** How a file that other tools wrote is laid out, where that is not as GNU's would. */
export function habitsOf(text: string): Layout {
  const body = text.slice(text.indexOf('\n\n'));
  return {
    referencesApart: SHORT_LINES.test(body) && !SHARED_LINE.test(body),
    wrap: !LONG_LINE.test(body) || WRAPPED_LINE.test(body) || body.includes('no-wrap'),
  };
}

/** How a major of Lingui lays out its entries, unless wrapping is asked for. */
export function linguiLayout(major: number, { wrap = false, width }: LayoutOptions): Layout {
  const lineBreaks = major < 6 ? 'below' : 'beside';
  return wrap ? { width, wrap, referencesApart: true } : { referencesApart: true, wrap, lineBreaks };
}
