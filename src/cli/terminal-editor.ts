/** `edit --terminal`: asks for each translation that is still to do. */

import { createInterface } from 'node:readline';
import { diagnosticOf } from '../diagnostics/diagnostic';
import type { Field, Finding, Message, Wording } from '../editor/api';
import { workOf } from '../editor/api';
import { findingsOf, groupState, messageOf, reworded } from '../editor/project/messages';
import type { Project } from '../editor/project/project';
import { save } from '../editor/project/saving';
import { print } from './output';
import { asText } from './render';
import { isTerminal, paint, printable, type Style } from './terminal';

/** Gives a line, or nothing once the user has ended. */
type Ask = (prompt: string) => Promise<string | undefined>;

const HELP =
  'Enter skips a message, = takes the text shown (or the source), \\n is a line break, and :q ends.';

const styled = (style: Style, text: string) => paint(style, text, 'stdout');
const shown = (text: string) =>
  printable(text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\t', '\\t'));
const typed = (line: string) =>
  line.replace(/\\([\\nt=:])/g, (_, letter: string) => ({ n: '\n', t: '\t' })[letter] ?? letter);
const say = (label: string, text: string) => print(`  ${styled('dim', label.padEnd(9))} ${text}\n`);

/** Throws `Failure`. */
export async function translateInTerminal(project: Project): Promise<{ saved: number; left: number }> {
  const catalogs = project.places.map(({ info }) => info.id);
  const toDo = catalogs.flatMap((catalog) => {
    const document = project.documentOf(catalog);
    return document.groups
      .filter((group) => groupState(group) !== 'translated' && !group.units[0].isSurplus)
      .map(({ id }) => ({ catalog, id }));
  });
  const terminal = createInterface({
    input: process.stdin,
    output: isTerminal('stdout') ? process.stdout : undefined,
  });
  const lines = terminal.on('SIGINT', () => terminal.close())[Symbol.asyncIterator]();
  let [saved, isOver] = [0, false];
  const ask: Ask = async (prompt) => {
    if (isOver) return undefined;
    terminal.setPrompt(prompt);
    if (terminal.terminal) terminal.prompt();
    else print(`${prompt}\n`);
    const { value, done } = await lines.next();
    isOver = !!done || value.trim() === ':q';
    return isOver ? undefined : value;
  };
  try {
    if (toDo.length > 0) print(`${HELP}\n`);
    for (const [index, { catalog, id }] of toDo.entries()) {
      if (await translate(project, catalog, id, `${index + 1}/${toDo.length}`, ask)) saved++;
      if (isOver) break;
    }
  } finally {
    terminal.close();
  }
  const progress = catalogs.map((catalog) => workOf(project.progressOf(catalog)));
  return { saved, left: progress.reduce((sum, { fuzzy, untranslated }) => sum + fuzzy + untranslated, 0) };
}

/** Says whether a translation was saved. */
async function translate(
  project: Project,
  catalog: string,
  id: string,
  count: string,
  ask: Ask,
): Promise<boolean> {
  const document = project.documentOf(catalog);
  const group = document.groupWith(id);
  // Someone else may have done it meanwhile.
  if (!group || groupState(group) === 'translated') return false;
  let message = messageOf(document, group);
  print(`\n${styled('bold', count)} ${styled('dim', printable(document.place.file.name))}\n`);
  describe(message);
  for (let texts = await askTexts(message, ask); texts; ) {
    try {
      const findings = findingsOf(document, reworded(document, group, { texts, needsReview: false }));
      const wording = await confirmed(texts, findings, message, ask);
      const result =
        wording && (await save(project, catalog, [{ id, version: message.version, ...wording }]));
      if (result && !result.isConflict) return true;
      message = result?.messages[0] ?? message;
      if (result)
        say('changed', `on disk meanwhile, to: ${message.fields.map(({ text }) => shown(text)).join(' | ')}`);
      if (result && (await ask('  Replace that with yours? (y/n) '))?.trim() !== 'y') return false;
      if (!result) texts = await askTexts(message, ask);
    } catch (thrown) {
      print(asText(diagnosticOf(thrown), 0));
      if ((await ask('  Not saved. Try again? (y/n) '))?.trim() !== 'y') return false;
    }
  }
  return false;
}

function describe({ context, notes, comments, references, changes = [], sources, findings }: Message): void {
  if (context) say('context', shown(context));
  for (const note of [...notes, ...comments]) say('note', printable(note));
  if (references.length > 0) say('used in', printable(references.slice(0, 3).join(' ')));
  for (const { part, before } of changes)
    say('was', shown(part === 'source' ? before : `${part}: ${before}`));
  for (const source of sources) say('source', styled('cyan', shown(source)));
  list(findings);
}

function list(findings: readonly Finding[]): void {
  for (const { severity, field, text, code } of findings)
    say(
      severity,
      styled(
        severity === 'error' ? 'red' : 'yellow',
        printable(`${field === undefined ? 'the message' : `text ${field + 1}`} ${text} [${code}]`),
      ),
    );
}

/** Nothing if the message is skipped. In a later field, Enter keeps what it has. */
async function askTexts({ fields, kind }: Message, ask: Ask): Promise<string[] | undefined> {
  const texts: string[] = [];
  for (const field of fields) {
    if (field.text) say('now', shown(field.text));
    const line = await ask(`  ${labelOf(field, kind).padEnd(9)} `);
    if (line === undefined || (line.trim() === '' && texts.length === 0)) return undefined;
    texts.push(line === '=' ? field.text || field.source : typed(line) || field.text);
  }
  return texts;
}

function labelOf({ examples, source }: Field, kind: Message['kind']): string {
  return `${kind === 'list' ? shown(source) : examples ? examples.join(', ') || 'fractions' : ''}>`;
}

async function confirmed(
  texts: string[],
  findings: readonly Finding[],
  { canReview }: Message,
  ask: Ask,
): Promise<Wording | undefined> {
  list(findings);
  if (!findings.some(({ severity }) => severity === 'error')) return { texts, needsReview: false };
  const answer = (
    await ask(`  Enter to type it again, s to save anyway${canReview ? ', r to save for review' : ''}: `)
  )?.trim();
  return answer === 's' || (answer === 'r' && canReview) ? { texts, needsReview: answer === 'r' } : undefined;
}
