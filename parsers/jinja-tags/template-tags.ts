import type { TemplateTag } from '../inline-scripts';
import type { Span } from '../syntax';

/** What a template's tags are worked out from. Django's scanner gives this much too. */
interface Outline {
  readonly tags: readonly (Span & { readonly name: { readonly text: string } | undefined })[];
  readonly comments: readonly Span[];
  readonly rawEnds?: readonly Span[];
}

const BRANCHING = new Map<string, TemplateTag['block']>([
  ...['if', 'ifAsync', 'for'].map((name) => [name, 'opens'] as const),
  ...['endif', 'endfor', 'endswitch'].map((name) => [name, 'closes'] as const),
  ...['else', 'elif', 'elseif', 'elsefor', 'empty', 'case', 'default'].map(
    (name) => [name, 'divides'] as const,
  ),
  ['switch', 'selects'],
]);
const SILENT =
  /^(?:end.*|set|import|from|extends|load|use|raw|verbatim|do|break|continue|asyncEach|asyncAll)$/;

/**
 * A tag that is neither part of a block nor known to be silent may print, as `include` does.
 * Each of `translated` counts as one tag, from its opening to its end, as its text is not what is printed.
 */
export function templateTagsOf(
  { tags, comments, rawEnds = [] }: Outline,
  translated: readonly Span[] = [],
): TemplateTag[] {
  const names = new Set(tags.map(({ name }) => name?.text));
  const isSilent = (name: string) => BRANCHING.has(name) || SILENT.test(name) || names.has(`end${name}`);
  return [
    ...translated.map(({ start, end }) => ({ start, end, prints: true })),
    ...tags.map(({ start, end, name }) => ({
      start,
      end,
      prints: !name || !isSilent(name.text),
      block: name && BRANCHING.get(name.text),
    })),
    ...[...comments, ...rawEnds].map(({ start, end }) => ({ start, end, prints: false })),
  ];
}
