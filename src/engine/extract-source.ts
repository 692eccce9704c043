import { LineIndex } from '../../parsers/line-index';
import { SourceError } from '../../parsers/source-error';
import { type Diagnostic, diagnosticOf, type Place } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import { type Decoded, decode, markedEncoding } from '../system/decode';
import { type Extraction, NOTHING } from './extraction';
import type { FileSettings } from './file-settings';
import { findMessages } from './find-messages';
import { mayHoldScriptMessages, readGuests, readsScripts } from './guests';
import { languagesOf, parserFor } from './languages/layers';
import { readerFor } from './reader';

const WINDOW_BYTES = 32 * 1024;
const OVERLAP_BYTES = 128;
/** A name that fits in the overlap of two windows. */
const SHORT_ASCII = /^[ -~]{1,100}$/;

/** One file's messages: a pure function of its bytes and settings. Bad input gives diagnostics, never an exception. */
export function extractBytes(bytes: Buffer, settings: FileSettings): Extraction {
  const [outermost] = languagesOf(settings.layers);
  const declaration = outermost?.declaresEncoding;
  if (!declaration && isLargeAndBarren(bytes, settings)) return NOTHING;
  try {
    return extractSource(decode(bytes, settings.fromCode, declaration), settings);
  } catch (thrown) {
    return failed(diagnosticOf(thrown));
  }
}

/** Decoding a large file costs more than searching it, and in UTF-8, ASCII names can be sought in the bytes. */
function isLargeAndBarren(bytes: Buffer, settings: FileSettings): boolean {
  if (bytes.length < 2 * WINDOW_BYTES || settings.fromCode || markedEncoding(bytes) || readsScripts(settings))
    return false;
  if (!settings.keywords.every(({ name }) => SHORT_ASCII.test(name))) return false;
  const reader = readerFor(settings);
  for (let start = 0; start < bytes.length; start += WINDOW_BYTES) {
    if (reader.mayHoldMessages(bytes.toString('latin1', start, start + WINDOW_BYTES + OVERLAP_BYTES)))
      return false;
  }
  return true;
}

export function extractSource(source: Decoded, settings: FileSettings): Extraction {
  const reader = readerFor(settings);
  const hasOwn = reader.mayHoldMessages(source.text);
  if (!hasOwn && !mayHoldScriptMessages(source.text, settings)) return NOTHING;
  try {
    const syntax = parserFor(settings.layers)(source.text, reader.query);
    return readGuests(syntax, source, settings).reduce(withGuest, findMessages(syntax, source, reader));
  } catch (thrown) {
    // A fault that can hide only a script's messages does not stop the run.
    return failed({ ...describe(thrown, source), severity: hasOwn ? 'error' : 'warning' });
  }
}

function withGuest(host: Extraction, guest: Extraction): Extraction {
  const byPlace = (a: Partial<Place>, b: Partial<Place>) =>
    (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
  return {
    messages: [...host.messages, ...guest.messages].sort(byPlace),
    diagnostics: [...host.diagnostics, ...guest.diagnostics.map(atMostWarning)].sort(byPlace),
  };
}

function atMostWarning(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.severity === 'error' ? { ...diagnostic, severity: 'warning' } : diagnostic;
}

export function failed(diagnostic: Diagnostic): Extraction {
  return { messages: [], diagnostics: [diagnostic] };
}

function describe(thrown: unknown, { text, lossy }: Decoded): Diagnostic {
  const severity = 'error';
  if (thrown instanceof SourceError) {
    const remedy = lossy ? 'the file is not valid UTF-8; name its encoding with --from-code' : undefined;
    const place = placeAt(new LineIndex(text), Math.min(thrown.start, text.length));
    return { severity, code: thrown.code, message: thrown.message, remedy, ...place };
  }
  if (thrown instanceof RangeError && /stack/i.test(thrown.message)) {
    return { severity, code: 'too-deep', message: 'nested too deeply to read' };
  }
  return {
    severity,
    code: 'internal',
    message: `potsmith failed on this file: ${thrown instanceof Error ? thrown.message : thrown}`,
    remedy: 'please report this; --exclude or --keep-going gets past it',
  };
}
