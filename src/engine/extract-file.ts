import { diagnosticOf } from '../diagnostics/diagnostic';
import { decode, markedEncoding } from '../system/decode';
import { readsScripts, settingsAs } from './embedded-code';
import { atMostWarning, extractSource, failed } from './extract-source';
import { type Extraction, NOTHING } from './extraction';
import type { FileSettings } from './file-settings';
import { isBinary, isOtherFormat, languageOfScript } from './languages/sniffing';
import { LANGUAGES } from './languages/table';
import { readerFor } from './reader';
import { suspectedMessageIn } from './unread/suspected-message';
import { asMinified, overruledLoss } from './unread/warnings';

const WINDOW_BYTES = 32 * 1024;
const OVERLAP_BYTES = 128;
/** A name that fits in the overlap of two windows. */
const SHORT_ASCII = /^[ -~]{1,100}$/;

/** One file's messages: a pure function of its bytes and settings. Bad input gives diagnostics, never an exception. */
export function extractBytes(bytes: Buffer, settings: FileSettings): Extraction {
  if (isNoSource(bytes, settings)) return NOTHING;
  if (settings.searchAs) return withoutLanguage(bytes, settings);
  const found = inLanguage(bytes, settings);
  if (!settings.overruled || found.asksVersion || isOtherFormat(bytes, settings.overruled)) return found;
  const loss = overruledLoss(found, inLanguage(bytes, settingsAs(settings.overruled, settings)), settings);
  return loss.length > 0 ? { ...found, diagnostics: [...loss, ...found.diagnostics] } : found;
}

/** Whether the start of a file is enough to tell that it holds nothing. */
export function isNoSource(head: Buffer, { searchAs, layers }: FileSettings): boolean {
  return searchAs ? isBinary(head) : isOtherFormat(head, layers[0]);
}

function withoutLanguage(bytes: Buffer, settings: FileSettings): Extraction {
  const language = settings.mayBeScript && languageOfScript(bytes);
  if (language) {
    // A first line is weaker evidence than an extension, so a fault does not stop the run.
    const found = inLanguage(bytes, settingsAs(language, settings));
    if (found.asksVersion) return found;
    return { ...found, diagnostics: found.diagnostics.map(atMostWarning), isScript: true };
  }
  const suspected = suspectedMessageIn(bytes, settings);
  return suspected ? { ...NOTHING, suspected } : NOTHING;
}

function inLanguage(bytes: Buffer, settings: FileSettings): Extraction {
  const { declaresEncoding, conditionalKeywords, isOftenMinified } = LANGUAGES[settings.layers[0]];
  if (!declaresEncoding && !conditionalKeywords && isLargeWithoutMessages(bytes, settings)) return NOTHING;
  try {
    const source = decode(bytes, settings.fromCode, declaresEncoding);
    const found = extractSource({ ...source, hasCrlf: bytes.includes('\r\n') }, settings);
    return isOftenMinified && !settings.gnu ? asMinified(found, source.text) : found;
  } catch (thrown) {
    return failed(diagnosticOf(thrown));
  }
}

/** Decoding a large file costs more than searching it, and in UTF-8, ASCII names can be sought in the bytes. */
function isLargeWithoutMessages(bytes: Buffer, settings: FileSettings): boolean {
  if (bytes.length < 2 * WINDOW_BYTES || settings.fromCode || markedEncoding(bytes)) return false;
  if (readsScripts(settings) || settings.hasUnreadLayer) return false;
  if (!settings.keywords.every(({ name }) => SHORT_ASCII.test(name))) return false;
  const reader = readerFor(settings);
  for (let start = 0; start < bytes.length; start += WINDOW_BYTES) {
    if (reader.mayHoldMessages(bytes.toString('latin1', start, start + WINDOW_BYTES + OVERLAP_BYTES)))
      return false;
  }
  return true;
}
