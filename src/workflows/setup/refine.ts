/** Improves the way that files are read, for as long as that finds more of a model's messages. */

import { guessTemplateLanguage } from '../../../parsers/guess-language';
import type { SourceText } from '../../catalog/entry';
import { keyOf } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { extensionOf } from '../../engine/languages/layers';
import { UNRELATED } from '../../sources/frameworks';
import { onceEach } from '../../system/once';
import { specsFor } from './calls';
import { locate } from './locate';
import type { Model } from './models';
import type { Repo } from './repository';
import { sampleOf } from './repository';
import type { ReadOptions, TriedFile } from './trial';
import { tryOn, tryOnFiles, withOptions } from './trial';

const TEMPLATE_LANGUAGES =
  'django jinja nunjucks swig twig handlebars ejs angularjs vue erb pug jade blade'.split(' ');
const CODE_LANGUAGES = 'php python ruby javascript glade'.split(' ');
/** Each changes what text a message has. */
const SPELLINGS: readonly ReadOptions[] = [
  { jinjaTrimmed: true },
  { jinjaNewstyle: true },
  { vueRuntime: 'vue-gettext' },
  { vueRuntime: 'vue3-gettext' },
  { whitespace: 'single-line' },
  { whitespace: 'collapse' },
];
const PRESETS_TO_TRY: readonly ReadOptions[] = [{ preset: ['ttag'] }, { preset: ['wordpress'] }];
const [MOST_FILES, MOST_KEYWORDS, MOST_ROUNDS] = [40, 25, 3];

export interface Refined {
  readonly options: ReadOptions;
  readonly files: readonly TriedFile[];
}

/** `stated` are the keywords that another tool's settings name. */
export async function refine(
  repo: Repo,
  folder: string,
  model: Model,
  start: ReadOptions,
  stated: readonly string[],
): Promise<Refined> {
  let options = start;
  for (let round = 1; ; round++) {
    const files = await tryOn(repo, folder, options);
    const better =
      round < MOST_ROUNDS ? improved(repo, model, { options, files }, stated, round === 1) : options;
    if (better === options) return { options: withCommentTag(repo, model, { options, files }), files };
    options = better;
  }
}

/** A plural counts twice, so that a keyword which finds only its singular can be bettered. */
function marksOf(message: SourceText): string[] {
  return message.plural === undefined ? [keyOf(message)] : [keyOf(message), `${keyOf(message)}\0`];
}

function improved(
  repo: Repo,
  model: Model,
  { options: start, files }: Refined,
  stated: readonly string[],
  maySearch: boolean,
): ReadOptions {
  const wanted = new Set(model.messages.flatMap(marksOf));
  const found = new Set(files.flatMap(({ messages }) => messages.flatMap(marksOf)));
  const missing = model.messages.filter((message) => !marksOf(message).every((mark) => found.has(mark)));
  if (missing.length === 0) return start;

  const related = files.filter(({ path, isBundle }) => !isBundle && !UNRELATED.test(path));
  // A template is always a little behind, and searching a large tree for its last few messages would not pay.
  const paysToSearch = maySearch && (missing.length > model.messages.length / 20 || related.length < 2000);
  const located = locate(missing, model, paysToSearch ? related.map(({ path }) => path) : [], repo).filter(
    ({ path }) => !UNRELATED.test(path) || model.base !== undefined,
  );
  const textOf = onceEach(repo.textOf);
  const uses = groupedBy(
    located.flatMap(({ message, path }) =>
      specsFor(message, model.domain, textOf(path)).map((spec) => ({ spec, path })),
    ),
    ({ spec }) => spec,
  );
  const specs = [...uses]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([spec]) => spec)
    .slice(0, MOST_KEYWORDS);
  const pathsOf = (some: readonly { path: string }[]) =>
    sampleOf([...new Set(some.map(({ path }) => path))], MOST_FILES);

  const search = new Search(repo, start, wanted, found);
  const unread = new Set(files.flatMap(({ path, isUnread }) => (isUnread ? path : [])));
  for (const [extension, some] of groupedBy(
    located.filter(({ path }) => unread.has(path)),
    ({ path }) => extensionOf(path),
  )) {
    const paths = pathsOf(some);
    const guesses = paths.flatMap((path) => guessTemplateLanguage(textOf(path)) ?? []);
    const names = extension
      ? new Set([...commonestFirst(guesses), ...TEMPLATE_LANGUAGES, ...CODE_LANGUAGES])
      : [];
    // Neither a language nor a keyword finds anything without the other.
    search.takeBest(
      [...names].map((name) => ({ language: [`${extension}=${name}`] })),
      paths.slice(0, MOST_FILES / 2),
      [{ keyword: specs.slice(0, 3), jinjaTrimmed: true }, { keyword: specs.slice(0, 3) }],
    );
  }
  for (const preset of PRESETS_TO_TRY)
    if (missing.length > model.messages.length / 2)
      search.takeIfMostly(preset, pathsOf(located), located.length);
  // Files where nothing is missing show what else a keyword would take in.
  const others = sampleOf(
    related.filter(({ isUnread }) => !isUnread),
    600,
  ).map(({ path }) => path);
  for (const spec of new Set([...stated, ...specs])) {
    const callers = others.filter((path) => textOf(path).includes(`${spec.replace(/:.*/, '')}(`));
    search.take({ keyword: [spec] }, [
      ...new Set([...pathsOf(uses.get(spec) ?? located), ...sampleOf(callers, MOST_FILES / 2)]),
    ]);
  }
  const respelt = related.filter(({ messages }) =>
    messages.some((one) => !wanted.has(keyOf(one)) && /^\s|\s$|\s\s|[\n%<]/.test(one.msgid)),
  );
  const spaced = related.filter(({ messages }) =>
    messages.some((one) => wanted.has(keyOf(one)) && /^\s|\s$|\s\s|\n/.test(one.msgid)),
  );
  const spelt = [...new Set([...pathsOf(respelt), ...pathsOf(located), ...pathsOf(spaced)])];
  for (const spelling of SPELLINGS) search.take(spelling, spelt);
  return search.options;
}

export function commonestFirst(names: readonly string[]): string[] {
  return [...groupedBy(names, String)].sort((a, b) => b[1].length - a[1].length).map(([name]) => name);
}

/** Takes the changes that find more of the wanted messages in some files than they add of others. */
class Search {
  /** What the sampled files give under the options so far. */
  readonly #tried = new Map<string, TriedFile[]>();

  constructor(
    readonly repo: Repo,
    public options: ReadOptions,
    readonly wanted: ReadonlySet<string>,
    readonly found: Set<string>,
  ) {}

  /** For the extensions that it helps, or for all if it harms none. */
  take(change: ReadOptions, paths: readonly string[]): void {
    const gains = [...groupedBy(paths, extensionOf)].map(([extension, some]) => ({
      extension,
      gain: this.#gainOf(change, some),
    }));
    const helped = gains
      .filter(({ extension, gain }) => extension && gain > 0)
      .map(({ extension }) => `*${extension}`);
    if (helped.length === 0) return;
    this.#adopt(
      gains.every(({ gain }) => gain >= 0) ? change : { overrides: [{ files: helped.sort(), ...change }] },
      paths,
    );
  }

  takeIfMostly(change: ReadOptions, paths: readonly string[], count: number): void {
    if (this.#gainOf(change, paths) > Math.min(count, paths.length * 2) / 2 && !this.options.preset)
      this.#adopt(change, paths);
  }

  /** Of equals, the first. `extras` are there for the comparison alone. */
  takeBest(changes: readonly ReadOptions[], paths: readonly string[], extras: readonly ReadOptions[]): void {
    const gainOf = (change: ReadOptions) =>
      Math.max(...extras.map((extra) => this.#gainOf(withOptions(change, extra), paths)));
    const [best] = changes
      .map((change) => ({ change, gain: gainOf(change) }))
      .sort((a, b) => b.gain - a.gain);
    if (best && best.gain > 0) this.#adopt(best.change, paths);
  }

  #adopt(change: ReadOptions, paths: readonly string[]): void {
    this.options = withOptions(this.options, change);
    this.#tried.clear();
    for (const mark of this.#marksIn(this.#now(paths))) this.found.add(mark);
  }

  #now(paths: readonly string[]): TriedFile[] {
    const fresh = paths.filter((path) => !this.#tried.has(path));
    const tried = groupedBy(tryOnFiles(this.repo, fresh, this.options), ({ path }) => path);
    for (const path of fresh) this.#tried.set(path, tried.get(path) ?? []);
    return paths.flatMap((path) => this.#tried.get(path) ?? []);
  }

  #marksIn(files: readonly TriedFile[]): Set<string> {
    return new Set(files.flatMap(({ messages }) => messages.flatMap(marksOf)));
  }

  #gainOf(change: ReadOptions, paths: readonly string[]): number {
    const [then, now] = [this.#now(paths), tryOnFiles(this.repo, paths, withOptions(this.options, change))];
    const [before, after] = [this.#marksIn(then), this.#marksIn(now)];
    const errorsIn = (files: readonly TriedFile[]) => files.filter(({ error }) => error).length;
    let gain = errorsIn(then) - errorsIn(now);
    // A message that the template lacks may just be new, so it costs less than a wanted one brings.
    for (const mark of after)
      if (!before.has(mark)) gain += !this.wanted.has(mark) ? -0.5 : this.found.has(mark) ? 0 : 1;
    for (const mark of before) if (!after.has(mark) && this.wanted.has(mark)) gain -= 1;
    return gain;
  }
}

/** The tag that brings the model's notes, if the usual one does not. */
function withCommentTag(repo: Repo, model: Model, { options, files }: Refined): ReadOptions {
  const notes = new Map(
    model.messages.flatMap((message) =>
      message.notes[0] ? [[keyOf(message), message.notes[0].trim()] as const] : [],
    ),
  );
  const lacking = files.filter(({ messages }) =>
    messages.some((one) => notes.has(keyOf(one)) && !one.notes?.length),
  );
  const paths = sampleOf(lacking, MOST_FILES).map(({ path }) => path);
  const scoreOf = (tried: ReadOptions) => {
    const noted = tryOnFiles(repo, paths, tried).flatMap(({ messages }) =>
      messages.filter((one) => one.notes?.length),
    );
    return noted.reduce((sum, one) => sum + (notes.get(keyOf(one)) === one.notes?.[0]?.trim() ? 1 : -1), 0);
  };
  const tags = commonestFirst([...notes.values()].flatMap((note) => /^\w+:/.exec(note)?.[0] ?? [])).slice(
    0,
    2,
  );
  const choices = [options, ...[...tags, ''].map((tag) => withOptions(options, { addComments: [tag] }))];
  return (
    choices.map((one) => ({ one, score: scoreOf(one) })).sort((a, b) => b.score - a.score)[0]?.one ?? options
  );
}
