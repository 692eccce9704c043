/** The files that setup writes. It overwrites nothing, and says instead what it would change. */
import { basename, join } from 'node:path';
import { applyEdits, modify, type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { LineIndex } from '../../../parsers/line-index';
import { configurationFileIn } from '../../options/config-file';
import { currentBytes } from '../../system/read';
import type { Output } from '../../system/writing/write';
import type { Repo } from './repository';

export interface Proposal {
  readonly outputs: Output[];
  /** What it leaves to the user, in whole sentences. */
  readonly notes: string[];
  /** What it does once the files are written. Each may throw `Failure`. */
  readonly steps: (() => Promise<unknown>)[];
}

const SCRIPTS = { i18n: 'potsmith sync', 'i18n:check': 'potsmith sync --check' };
const CONFIGURATION = 'potsmith.config.json';

export function proposeConfiguration(text: string, repo: Repo, { outputs, notes }: Proposal): void {
  const existing = configurationFileIn(repo.root);
  if (!existing)
    outputs.push({
      path: join(repo.root, CONFIGURATION),
      name: CONFIGURATION,
      was: undefined,
      content: text,
    });
  else if (repo.textOf(basename(existing)) !== text)
    notes.push(
      `${basename(existing)} has a configuration, and stays as it is. Take what you want from the one above.`,
    );
}

export function proposeScripts(repo: Repo, { outputs, notes }: Proposal): void {
  const name = 'package.json';
  const was = currentBytes(join(repo.root, name), name);
  if (!was) return;
  const [whole, errors] = [was.toString(), [] as ParseError[]];
  let text = whole.replace(/^\uFEFF/, '');
  const mark = whole.slice(0, whole.length - text.length);
  const manifest = parse(text, errors, { disallowComments: true });
  const { scripts = {} } = manifest ?? {};
  if (
    errors[0] ||
    Array.isArray(manifest) ||
    typeof manifest !== 'object' ||
    typeof scripts !== 'object' ||
    !scripts
  ) {
    const message = `this is not a valid manifest${errors[0] ? ` (${printParseErrorCode(errors[0].error)})` : ''}, so it gets no scripts`;
    repo.diagnostics.push({
      severity: 'warning',
      code: 'syntax',
      file: name,
      line: new LineIndex(text).lineAt(errors[0]?.offset ?? 0),
      message,
    });
    return;
  }
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = {
    insertSpaces: !indent.includes('\t'),
    tabSize: indent.includes('\t') ? 4 : indent.length,
    eol: text.includes('\r\n') ? '\r\n' : '\n',
  };
  for (const [script, command] of Object.entries(SCRIPTS)) {
    if (!Object.hasOwn(scripts, script))
      text = applyEdits(text, modify(text, ['scripts', script], command, { formattingOptions }));
    else if (scripts[script] !== command)
      notes.push(`The script "${script}" of ${name} stays as it is. It would have been: ${command}`);
  }
  if (mark + text !== whole) outputs.push({ path: join(repo.root, name), name, was, content: mark + text });
}
