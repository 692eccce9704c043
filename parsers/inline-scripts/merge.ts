import type { EmbeddedCode, Syntax } from '../syntax';

/** Joins several readings of one text. What they share is kept once, in their embedded code too. */
export function mergeDistinct(results: readonly Syntax[]): Syntax {
  const distinct = <T>(list: (syntax: Syntax) => T[]): T[] => [
    ...new Map(results.flatMap(list).map((item) => [JSON.stringify(item), item])).values(),
  ];
  return {
    calls: distinct((syntax) => syntax.calls),
    comments: distinct((syntax) => syntax.comments),
    elements: distinct((syntax) => syntax.elements),
    strings: distinct((syntax) => syntax.strings),
    warnings: distinct((syntax) => syntax.warnings),
    embedded: onePerLanguage(results.flatMap((syntax) => syntax.embedded ?? [])),
  };
}

function onePerLanguage(embedded: readonly EmbeddedCode[]): EmbeddedCode[] {
  return [...new Set(embedded.map(({ language }) => language))].map((language) => ({
    language,
    read: (parse, query) =>
      mergeDistinct(embedded.flatMap((code) => (code.language === language ? code.read(parse, query) : []))),
  }));
}
