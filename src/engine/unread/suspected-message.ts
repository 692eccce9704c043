import { guessTemplateLanguage } from '../../../parsers/guess-language';
import { LineIndex } from '../../../parsers/line-index';
import { placeAt } from '../../diagnostics/place';
import { decode } from '../../system/decode';
import type { SuspectedMessage } from '../extraction';
import type { FileSettings } from '../file-settings';
import { readerFor } from '../reader';
import { apparentCalls, apparentMarkup } from './apparent-calls';

/** What a text file with no language seems to hold, if that deserves a warning. */
export function suspectedMessageIn(bytes: Buffer, settings: FileSettings): SuspectedMessage | undefined {
  const { text } = decode(bytes);
  const isProse = settings.searchAs === 'prose';
  const calls = isProse ? [] : apparentCalls(text, readerFor(settings).query).slice(0, 1);
  const first = Math.min(...calls, ...apparentMarkup(text, isProse));
  if (first === Infinity) return settings.searchAs === 'named' ? {} : undefined;
  return { place: placeAt(new LineIndex(text), first), guess: guessTemplateLanguage(text) };
}
