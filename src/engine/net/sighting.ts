import { guessTemplateLanguage } from '../../../parsers/guess-language';
import { LineIndex } from '../../../parsers/line-index';
import { placeAt } from '../../diagnostics/place';
import { decode } from '../../system/decode';
import type { Sighting } from '../extraction';
import type { FileSettings } from '../file-settings';
import { readerFor } from '../reader';
import { seemingCalls, seemingMarkup } from './seeming-calls';

/** What a text file with no language seems to hold, if that deserves a warning. */
export function sightingIn(bytes: Buffer, settings: FileSettings): Sighting | undefined {
  const { text } = decode(bytes);
  const isProse = settings.net === 'prose';
  const calls = isProse ? [] : seemingCalls(text, readerFor(settings).query).slice(0, 1);
  const first = Math.min(...calls, ...seemingMarkup(text, isProse));
  if (first === Infinity) return settings.net === 'named' ? {} : undefined;
  return { place: placeAt(new LineIndex(text), first), guess: guessTemplateLanguage(text) };
}
