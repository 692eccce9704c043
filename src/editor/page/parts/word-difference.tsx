type Piece = readonly [kind: 'same' | 'gone' | 'new', text: string];

/** Beyond this, a table of all pairs of words is too large, and the texts are shown whole. */
const MOST_PAIRS = 1_000_000;

/** One text, with the words that went struck out and those that came underlined. */
export function WordDifference({ before, after }: { before: string; after: string }) {
  return (
    <p class="difference" dir="auto">
      {piecesOf(before, after).map(([kind, text], at) =>
        kind === 'same' ? text : kind === 'gone' ? <del key={at}>{text}</del> : <ins key={at}>{text}</ins>,
      )}
    </p>
  );
}

function piecesOf(before: string, after: string): Piece[] {
  const [olds = [], news = []] = [before, after].map((text) => text.match(/[\p{L}\p{M}\p{N}]+|./gsu) ?? []);
  if (olds.length * news.length > MOST_PAIRS)
    return [
      ['gone', before],
      ['new', after],
    ];
  // For each pair of places, how many words the rests of the two texts share.
  const width = news.length + 1;
  const table = new Uint16Array((olds.length + 1) * width);
  const shared = (i: number, j: number) => table[i * width + j] ?? 0;
  for (let i = olds.length - 1; i >= 0; i--)
    for (let j = news.length - 1; j >= 0; j--)
      table[i * width + j] =
        olds[i] === news[j] ? shared(i + 1, j + 1) + 1 : Math.max(shared(i + 1, j), shared(i, j + 1));

  const pieces: Piece[] = [];
  for (let [i, j] = [0, 0]; i < olds.length || j < news.length; ) {
    const kind =
      olds[i] === news[j]
        ? 'same'
        : i < olds.length && (j === news.length || shared(i + 1, j) >= shared(i, j + 1))
          ? 'gone'
          : 'new';
    const lead = pieces.at(-1)?.[0] === kind ? pieces.pop()?.[1] : '';
    pieces.push([kind, `${lead}${kind === 'new' ? news[j] : olds[i]}`]);
    if (kind !== 'new') i++;
    if (kind !== 'gone') j++;
  }
  return pieces;
}
