/** Laying entries out is the slowest step after an edit, so those that cannot have changed are copied from the last run. */
import type { Collected, Source } from '../../sources/collect';
import type { Reuse } from './catalogs';

/** What a run remembers of its templates, besides their bytes. */
export interface Memory {
  /** `start` is how many messages the sources before it have. */
  readonly sources: readonly (readonly [reference: string, identity: string, start: number])[];
  /** By domain, two numbers for each entry: its first use, counted through all the sources, and how many it has. */
  readonly uses: readonly (readonly [domain: string, numbers: readonly number[]])[];
}

export interface Earlier extends Memory {
  readonly templates: readonly { readonly domain: string; readonly bytes: Buffer }[];
}

/** No entry has a blank line within it. */
const SEPARATOR = Buffer.from('\n\n');
const UNKNOWN = -1;

/** For each source that has not changed, the number that its first message had. */
function unchangedAmong(sources: readonly Source[], known: Memory['sources']): Map<Source, number> {
  const byReference = new Map(known.map((one) => [one[0], one]));
  const starts = new Map<Source, number>();
  for (const source of sources) {
    const [, identity, start = 0] = byReference.get(source.reference) ?? [];
    if (identity && identity === source.identity) starts.set(source, start);
  }
  return starts;
}

function firstUseOf({ uses: [{ source, index }] }: Collected, starts: ReadonlyMap<Source, number>): number {
  const start = starts.get(source);
  return start === undefined ? UNKNOWN : start + index;
}

export function memoryOf(
  sources: readonly Source[],
  domains: ReadonlyMap<string, readonly Collected[]>,
): Memory {
  const starts = new Map<Source, number>();
  let count = 0;
  const known = sources.map((source) => {
    starts.set(source, count);
    count += source.messages.length;
    return [source.reference, source.identity ?? '', count - source.messages.length] as const;
  });
  const numbersOf = (messages: readonly Collected[]) => {
    const numbers: number[] = [];
    for (const one of messages) numbers.push(firstUseOf(one, starts), one.uses.length);
    return numbers;
  };
  return { sources: known, uses: [...domains].map(([domain, all]) => [domain, numbersOf(all)]) };
}

/** An entry is as it was if all its uses are in sources that have not changed, and are as many as before. */
export function reusing(earlier: Earlier, sources: readonly Source[]): Reuse {
  const starts = unchangedAmong(sources, earlier.sources);
  return (domain, messages, layOut) => {
    const bytes = earlier.templates.find((one) => one.domain === domain)?.bytes ?? Buffer.alloc(0);
    const uses = earlier.uses.find(([name]) => name === domain)?.[1] ?? [];
    const places = new Map<number, number>();
    const bounds: number[] = [];
    for (let place = 0; place < uses.length / 2; place++) {
      places.set(uses[2 * place] ?? UNKNOWN, place);
      bounds.push(bytes.indexOf(SEPARATOR, bounds.at(-1)) + 1);
    }
    const placeOf = (one: Collected) => {
      const place = places.get(firstUseOf(one, starts));
      const isSame =
        place !== undefined &&
        uses[2 * place + 1] === one.uses.length &&
        one.uses.every(({ source }) => starts.has(source));
      return isSame ? place : undefined;
    };

    const runs: (Collected[] | { from: number; to: number })[] = [];
    for (const one of messages) {
      const [place, last] = [placeOf(one), runs.at(-1)];
      if (place === undefined)
        (Array.isArray(last) ? last : (runs[runs.push([]) - 1] as Collected[])).push(one);
      else if (last && !Array.isArray(last) && last.to === place) last.to++;
      else runs.push({ from: place, to: place + 1 });
    }
    return runs.map((run) =>
      Array.isArray(run) ? layOut(run) : bytes.subarray(bounds[run.from], bounds[run.to]),
    );
  };
}
