import type * as Crypto from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Diagnostic, diagnosticOf, Failure } from '../../diagnostics/diagnostic';
import { systemFailure } from '../../diagnostics/system-failure';
import { counted } from '../../diagnostics/wording';
import { currentBytes, stampOf } from '../read';
import { type Draft, draftOf } from './draft';
import { evenIfEnded, hearSignals } from './interruption';
import { clearLeftovers } from './leftovers';

export interface Output {
  readonly path: string;
  /** What an error calls the file. */
  readonly name: string;
  /** Nothing deletes the file. */
  readonly content: string | Uint8Array | undefined;
  /** Write it even if it is as it was, as a Makefile expects of its target. */
  readonly always?: boolean;
  /** It is a person's work, so it is not replaced if it is read-only. */
  readonly isTranslation?: boolean;
  /** It is new, and is a program. */
  readonly isExecutable?: boolean;
  /** False for a staged file that is only there for the next step to read. */
  readonly isKept?: boolean;
  /** What it held when it was read, or nothing if there was none. It is replaced only while that is so. */
  readonly was: Uint8Array | undefined | 'unread';
}

export interface Writing {
  /** The names of the files that were created, replaced or deleted, even if the rest failed. */
  readonly changed: string[];
  readonly failure?: Diagnostic;
}

interface Step extends Draft {
  readonly name: string;
  /** Throws `Failure` if the file is no longer as it was read. */
  verify(): void;
}

/**
 * The one way in which potsmith changes a file. Each output becomes a draft before the next is made,
 * so one is in memory at a time; then, if `mayFinish`, all are moved in. One that is as it was is left alone.
 */
export async function writeAll(
  outputs: Iterable<Output> | AsyncIterable<Output>,
  mayFinish: () => boolean = () => true,
): Promise<Writing> {
  const steps: Step[] = [];
  const changed: string[] = [];
  const planned = new Map<string, Planned>();
  const tidied = new Set<string>();
  const discardAll = () => {
    for (const step of steps.toReversed()) step.discard();
  };
  const release = evenIfEnded(discardAll);
  try {
    for await (const output of outputs) {
      const folder = dirname(output.path);
      if (tidied.size < tidied.add(folder).size) clearLeftovers(folder);
      if (mayFinish() && (output.always || !isAsItWas(output)) && !isRepeat(output, planned))
        steps.push(stepFor(output));
      await hearSignals();
    }
    if (!mayFinish()) return { changed };
    for (const step of steps) step.verify();
    for (const step of steps) {
      step.verify();
      attempt(step.name, step.moveIn);
      changed.push(step.name);
    }
    return { changed };
  } catch (thrown) {
    return { changed, failure: withAccount(diagnosticOf(thrown), changed) };
  } finally {
    discardAll();
    await release();
  }
}

export function isAsItWas({ content, was }: Output): boolean {
  if (was === 'unread' || was === undefined || content === undefined) return was === content;
  return Buffer.compare(was, typeof content === 'string' ? Buffer.from(content) : content) === 0;
}

type Planned = Pick<Output, 'name'> & { readonly digest: string };

/** Whether a link has made this file another output too, with the same content. Throws `Failure` if it cannot be written. */
function isRepeat(
  { path, name, content, was, isTranslation }: Output,
  planned: Map<string, Planned>,
): boolean {
  const stats =
    was instanceof Uint8Array
      ? attempt(name, () => statSync(path, { bigint: true, throwIfNoEntry: false }))
      : undefined;
  if (!stats?.isFile() || content === undefined) return false;
  if (isTranslation && (stats.mode & 0o222n) === 0n)
    throw new Failure({
      code: 'unwritable',
      file: name,
      message: 'the file is read-only',
      remedy: 'make it writable',
    });
  const [id, digest] = [`${stats.dev} ${stats.ino}`, digestOf(Buffer.from(content))];
  const first = stats.ino ? planned.get(id) : undefined;
  if (!first) planned.set(id, { name, digest });
  if (!first || first.digest === digest) return !!first;
  const message = `this is the same file as ${first.name}, which is to hold something else`;
  throw new Failure({ code: 'same-output', file: name, message, remedy: 'leave one out with --locale' });
}

function stepFor({ path, name, content, was, isExecutable }: Output): Step {
  const draft: Draft =
    content === undefined
      ? { moveIn: () => attempt(name, () => rmSync(path), 'delete'), discard() {} }
      : attempt(name, () => draftOf(path, content, isExecutable));
  return { ...draft, name, verify: was === 'unread' ? () => {} : guardOf(path, name, digestOf(was)) };
}

/** Compares the content. Once that has passed, it needs doing again only if the file's stamp moves. */
function guardOf(path: string, name: string, digest: string): () => void {
  let passed: string | undefined;
  return () => {
    const stamp = attempt(name, () => stampOf(path));
    if (stamp !== passed && digestOf(currentBytes(path, name)) !== digest) {
      const message = 'the file changed on disk while potsmith worked, and is left as it now is';
      throw new Failure({ code: 'changed-on-disk', file: name, message, remedy: 'run the command again' });
    }
    passed = stamp;
  };
}

function digestOf(bytes: Uint8Array | undefined): string {
  return bytes
    ? (require('node:crypto') as typeof Crypto).createHash('sha1').update(bytes).digest('hex')
    : '';
}

function withAccount(failure: Diagnostic, changed: readonly string[]): Diagnostic {
  if (changed.length === 0) return failure;
  return {
    ...failure,
    details: [`before this, ${counted(changed.length, 'file was', 'files were')} changed:`, ...changed],
  };
}

function attempt<T>(name: string, action: () => T, verb: 'write' | 'delete' = 'write'): T {
  try {
    return action();
  } catch (thrown) {
    throw systemFailure(verb, name, thrown);
  }
}

/** Files that are to be written together later, by their slashed paths. Until then, readers look here first. */
export type Staged = Map<string, Output>;
