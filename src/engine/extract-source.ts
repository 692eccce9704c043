import { LineIndex } from '../../parsers/line-index';
import { SourceError } from '../../parsers/source-error';
import { type Diagnostic, diagnosticOf } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import { type Decoded, decode } from '../files/decode';
import { languagesOf, parserFor } from '../languages/layers';
import { findMessages } from './find-messages';
import { type Extraction, type FileSettings, NOTHING } from './message';
import { readerFor } from './reader';

/** One file's messages: a pure function of its bytes and settings. Bad input gives diagnostics, never an exception. */
export function extractBytes(bytes: Buffer, settings: FileSettings): Extraction {
  const [outermost] = languagesOf(settings.layers);
  try {
    return extractSource(decode(bytes, settings.fromCode, outermost?.declaresEncoding), settings);
  } catch (thrown) {
    return failed(diagnosticOf(thrown));
  }
}

export function extractSource(source: Decoded, settings: FileSettings): Extraction {
  const reader = readerFor(settings);
  if (!reader.mayHoldMessages(source.text)) return NOTHING;
  try {
    return findMessages(parserFor(settings.layers)(source.text, reader.query), source, reader);
  } catch (thrown) {
    return failed(describe(thrown, source));
  }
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
