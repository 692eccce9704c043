import { extname } from 'node:path';
import {
  attempt,
  type Diagnostic,
  distinct,
  Failure,
  hasErrors,
  OUTDATED,
  type Outcome,
} from '../../diagnostics/diagnostic';
import { inReadingOrder } from '../../diagnostics/order';
import type * as KeyMap from '../../formats/yaml/map';
import { writeUnlessErrors } from '../../locales/outcome';
import { openStore } from '../../locales/store/open';
import type { Import, Store } from '../../locales/store/store';
import { badOption } from '../../options/checks';
import type {
  ConvertingOptions,
  FileOptions,
  LocaleOptions,
  ProjectOptions,
  RunOptions,
  Written,
} from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { pathFrom, slashed } from '../../system/paths';
import { currentBytes, readBytes } from '../../system/read';
import type { Output } from '../../system/writing/write';
import type { Conversion } from './conversions';
import { conversionsOf, type Endpoints } from './conversions';
import type { Context } from './input';
import { importFor } from './input';
import { sourceLookup } from './source';

export type ConvertOptions = Written<
  ConvertingOptions &
    Pick<LocaleOptions, 'locale' | 'sourceLocale'> &
    Pick<FileOptions, 'fromCode'> &
    Pick<RunOptions, 'check'> &
    ProjectOptions
>;

export interface ConvertResult extends Outcome {
  /** How many files the output stands for. */
  readonly fileCount: number;
  /** The files that were created or changed. */
  readonly written: readonly string[];
}

/** Does the work of `potsmith convert`, from `input` to `output`. Rejects only for bad options. */
export async function convert(options: ConvertOptions): Promise<ConvertResult> {
  return convertWith(await resolveSettings('convert', options));
}

export async function convertWith(settings: Settings): Promise<ConvertResult> {
  const { check } = settings;
  const diagnostics: Diagnostic[] = [];
  const endpoints = endpointsOf(settings, diagnostics);
  const nameOf = (path: string) => pathFrom(settings.cwd, path);
  const outputs =
    attempt(
      () => outputsOf(conversionsOf(endpoints, settings, nameOf), contextOf(settings, diagnostics)),
      diagnostics,
    ) ?? [];
  const outdated = check ? outputs.flatMap(outdatedIf) : [];
  const written = check ? [] : await writeUnlessErrors(outputs, diagnostics);
  return {
    status: hasErrors(diagnostics) ? 2 : outdated.length > 0 ? 1 : 0,
    diagnostics: inReadingOrder([...distinct(diagnostics), ...outdated]),
    fileCount: outputs.length,
    written,
  };
}

/** Throws `Failure` for a bad option. */
function endpointsOf(
  { input, output, from, to, fromCode, cwd }: Settings,
  diagnostics: Diagnostic[],
): Endpoints {
  if (input === undefined || output === undefined)
    throw badOption('convert needs IN and OUT', 'as in: potsmith convert de.yml de.po');
  const opened = new Map<string, Store>();
  return {
    input: slashed(input),
    output: slashed(output),
    in(path) {
      const name = pathFrom(cwd, path);
      return openStore(
        { path, name, bytes: readBytes(path, name), formatName: from, fromCode },
        diagnostics,
        'name its format with --from',
      );
    },
    passOver(path) {
      const [message, remedy] = [
        'this file is passed over, as its name is no locale',
        'convert it alone, with --locale',
      ];
      diagnostics.push({
        severity: 'warning',
        code: 'passed-over',
        file: pathFrom(cwd, path),
        message,
        remedy,
      });
    },
    out(path, like) {
      const name = pathFrom(cwd, path);
      const bytes = opened.has(path) ? undefined : currentBytes(path, name);
      // A new file is of the same kind as its origin, where one extension serves several.
      const formatName =
        to ?? (!bytes?.length && extname(path) === extname(like.path) ? like.formatName : undefined);
      const file =
        opened.get(path) ??
        openStore({ path, name, bytes, formatName }, diagnostics, 'name its format with --to');
      opened.set(path, file);
      return file;
    },
  };
}

function contextOf(settings: Settings, diagnostics: Diagnostic[]): Context {
  const inputAt = (path: string) => {
    const name = pathFrom(settings.cwd, path);
    return { path: slashed(path), name, bytes: readBytes(path, name) };
  };
  const sourceOf = sourceLookup(settings, (path, like) => {
    const formatName =
      like && extname(path) === extname(like.path) && !/^\.ya?ml$/.test(extname(path))
        ? like.formatName
        : undefined;
    return openStore({ ...inputAt(path), formatName }, diagnostics);
  });
  if (settings.map === undefined) return { settings, sourceOf, map: undefined };
  const input = inputAt(settings.map);
  const warn = (warning: Omit<Diagnostic, 'severity'>) =>
    void diagnostics.push({ ...warning, file: input.name, severity: 'warning' });
  const pairs = (require('../../formats/yaml/map') as typeof KeyMap).readKeyMap({ ...input, warn });
  return { settings, sourceOf, map: { pairs, warn } };
}

function outputsOf(conversions: readonly Conversion[], context: Context): Output[] {
  return [...new Set(conversions.map(({ to }) => to))].map((file) => {
    const imports = conversions
      .filter(({ to }) => to === file)
      .map((conversion) => importFor(conversion, context));
    if (imports.length > 1 && !file.holds.locales) {
      const message = `this format holds one locale, and there are ${imports.length}`;
      throw new Failure({
        code: 'bad-option',
        file: file.name,
        message,
        remedy: 'put {locale} in its path, or choose one with --locale',
      });
    }
    const content = file.withImports(imports as [Import], {
      untranslatedOnly: context.settings.untranslated,
    });
    return { path: file.path, name: file.name, was: file.bytes, content, isTranslation: true };
  });
}

function outdatedIf({ name, was, content }: Output): Diagnostic[] {
  if (was instanceof Buffer && was.equals(content as Buffer)) return [];
  return [
    {
      severity: 'error',
      code: OUTDATED,
      file: name,
      message: was ? 'the file is out of date' : 'the file is missing',
    },
  ];
}
