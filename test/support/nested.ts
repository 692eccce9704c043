import fc from 'fast-check';
import { dottedKey } from '../../src/catalog/keyed/leaf';
import { AWKWARD } from './converting';
import { open } from './sheets';

/** A file's leaves by their keys. What is not text is its type and source. */
export const valuesIn = (format, content, locale?) =>
  Object.fromEntries(
    open(format, content)
      .leavesOf(locale)
      .map((leaf) => [dottedKey(leaf), leaf.text ?? [leaf.value?.type, leaf.value?.source]]),
  );

/** A leaf for each key. Digits are an index, and what follows a `#` is a category. */
export const leavesAt = (values) =>
  Object.entries(values).map(([key, content]) => {
    const [dotted = '', category] = key.split('#');
    const path = dotted.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
    const [type, source] = Array.isArray(content) ? content : [];
    return { path, category, ...(type ? { value: { type, source } } : { text: content }) };
  });

export const edited = (format, content, values, locale?) =>
  open(format, content).edit(leavesAt(values), locale).toString();

const LOOKALIKE = fc.constantFrom(
  ...'yes No ON null ~ :word 010 1_000 1,5 1e3 .5 .inf 0x1F 12:30 2001-02-03 << = --- ... *a &a !a'.split(
    ' ',
  ),
  ...'#{x} #@x #$x [ ] { } , - ` \0 \u2029'.split(' '),
  ...['- ', ': ', ' #', '\n\n', '\n ', '\n# '],
);

/** Any text, rich in what YAML and Ruby would take for something else. */
export const TRICKY = fc
  .array(fc.oneof(AWKWARD, LOOKALIKE, fc.constant('oar')), { minLength: 1, maxLength: 3 })
  .map((pieces) => pieces.join(''));
