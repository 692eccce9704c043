import fc from 'fast-check';

export const entry = (fields) => ({
  translations: fields.plural === undefined ? [''] : ['', ''],
  comments: [],
  notes: [],
  references: [],
  flags: [],
  ...fields,
});

/** Text made of these pieces, long enough to wrap. */
export const textOf = (piece, maxLength = 60) =>
  fc.array(piece, { minLength: 1, maxLength, size: 'max' }).map((pieces) => pieces.join(''));
