import type { Query, SyntaxWarning } from '../../syntax';
import { PACKAGE_NAME, RENAMED_TAG, TAG } from './sign';

const EXPORT = /\bexport\s*(?:\*\s*from\s*['"]ttag|\{[^{}]{0,200}?\bj?t\b)/;
const TAGS = new RegExp([TAG, RENAMED_TAG, EXPORT].map(({ source }) => source).join('|'), 'g');

/** One warning if a script takes its tags from ttag, and neither the preset nor a keyword reads them. */
export function missingPreset(
  source: string,
  { presets, names }: Query,
  isCode: (at: number) => boolean,
): SyntaxWarning[] {
  if (presets?.includes('ttag') || names.has('t') || !PACKAGE_NAME.test(source)) return [];
  const tag = Array.from(source.matchAll(TAGS)).find(({ index }) => isCode(index));
  if (!tag) return [];
  return [
    {
      code: 'unread-tag',
      message: 'this file uses ttag, whose tags are not read by default',
      remedy: 'run `potsmith extract` with --preset ttag',
      start: tag.index,
    },
  ];
}
