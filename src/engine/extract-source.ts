import { mayUseLingui } from '../../parsers/javascript/lingui/sign';
import { LineIndex } from '../../parsers/line-index';
import { SourceError } from '../../parsers/source-error';
import { type Diagnostic, Failure, type Place } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import type { Decoded } from '../system/decode';
import { mayHoldScriptMessages, readEmbeddedCode, settingsAs } from './embedded-code';
import { ASKS_VERSION, type Extraction, NOTHING } from './extraction';
import type { FileSettings } from './file-settings';
import { findMessages } from './find-messages';
import { withConditionalKeywords } from './keywords/conditional';
import { parserFor } from './languages/layers';
import { readerFor } from './reader';
import type { SourceText } from './source-text';
import { unreadLayer } from './unread/warnings';

const LEAVE_OUT = 'mend the file, or leave it out with --exclude if it is no source';

/** The messages in a text. Bad input gives diagnostics, never an exception. */
export function extractSource(source: SourceText, given: FileSettings): Extraction {
  const settings = withConditionalKeywords(given, source.text);
  const reader = readerFor(settings);
  const hasOwn = reader.mayHoldMessages(source.text);
  const mayHoldOthers = () =>
    settings.hasUnreadLayer
      ? readerFor(settingsAs('text', settings)).mayHoldMessages(source.text)
      : mayHoldScriptMessages(source.text, settings);
  if (!hasOwn && !mayHoldOthers()) return NOTHING;
  if (settings.asksVersion && mayUseLingui(source.text, reader.query)) return ASKS_VERSION;
  try {
    const syntax = parserFor(settings.layers)(source.text, reader.query);
    const found = readEmbeddedCode(syntax, source, settings).reduce(
      combined,
      findMessages(syntax, source, reader),
    );
    if (!settings.hasUnreadLayer) return found;
    return combined(found, { messages: [], diagnostics: unreadLayer(source.text, syntax, found, settings) });
  } catch (thrown) {
    // A fault that can hide only a script's messages does not stop the run.
    return failed({ ...describe(thrown, source, settings), severity: hasOwn ? 'error' : 'warning' });
  }
}

function combined(host: Extraction, code: Extraction): Extraction {
  const byPlace = (a: Partial<Place>, b: Partial<Place>) =>
    (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
  return {
    messages: [...host.messages, ...code.messages].sort(byPlace),
    diagnostics: [...host.diagnostics, ...code.diagnostics.map(atMostWarning)].sort(byPlace),
  };
}

export function atMostWarning(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.severity === 'error' ? { ...diagnostic, severity: 'warning' } : diagnostic;
}

export function failed(diagnostic: Diagnostic): Extraction {
  return { messages: [], diagnostics: [diagnostic] };
}

function describe(thrown: unknown, { text, lossy }: Decoded, { gnu }: FileSettings): Diagnostic {
  const severity = 'error';
  if (thrown instanceof Failure) return thrown.diagnostic;
  if (thrown instanceof SourceError) {
    const usual = thrown.code === 'installation' || gnu ? undefined : LEAVE_OUT;
    const remedy = lossy ? 'the file is not valid UTF-8; name its encoding with --from-code' : usual;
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
