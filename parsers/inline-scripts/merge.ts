import type { Guest, Syntax } from '../syntax';

/** Joins several readings of one text. What they share is kept once, in their guests too. */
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
    guests: onePerLanguage(results.flatMap((syntax) => syntax.guests ?? [])),
  };
}

function onePerLanguage(guests: readonly Guest[]): Guest[] {
  return [...new Set(guests.map(({ language }) => language))].map((language) => ({
    language,
    read: (parse, query) =>
      mergeDistinct(guests.flatMap((guest) => (guest.language === language ? guest.read(parse, query) : []))),
  }));
}
