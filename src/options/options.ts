import type { HeaderOptions } from '../catalog/header';
import type { PresetName } from '../engine/presets/table';
import type { Whitespace } from '../engine/whitespace';
import type { LayoutOptions } from '../formats/po/layout';
import type { LinguiNoteOptions, LinguiOptions } from './lingui';
import type { RuleName } from './rule-names';

/** What an override can set for some files. */
export interface FileOptions extends LinguiOptions {
  /** `NAME` for every file, or `.EXT=NAME`. */
  readonly language?: readonly string[];
  /** Specs such as `tr:1c,2`. */
  readonly keyword?: readonly string[];
  readonly defaultKeywords?: boolean;
  readonly preset?: readonly PresetName[];
  /** More tags for translator comments. The empty tag takes every adjacent comment. */
  readonly addComments?: readonly string[];
  readonly whitespace?: Whitespace;
  readonly fromCode?: string;
  readonly defaultDomain?: string;
  /** False to take the scripts of templates for text. */
  readonly inlineScripts?: boolean;
  readonly vueRuntime?: 'vue-gettext' | 'vue3-gettext';
  /** Jinja's policy `ext.i18n.trimmed`. */
  readonly jinjaTrimmed?: boolean;
  /** Jinja's new-style gettext, under which every block doubles `%`. */
  readonly jinjaNewstyle?: boolean;
  /** Jinja's `trim_blocks` is on. */
  readonly jinjaTrimBlocks?: boolean;
  /** Jinja's `lstrip_blocks` is on. */
  readonly jinjaLstripBlocks?: boolean;
  readonly ejsDelimiter?: string;
  readonly ejsOpenDelimiter?: string;
  readonly ejsCloseDelimiter?: string;
}

export interface Override extends FileOptions {
  /** Globs. */
  readonly files: readonly string[];
}

/** The names of Rails' models and their attributes, as gettext_i18n_rails looks them up. */
export interface ModelOptions {
  /** Schema files, such as `db/schema.rb`. */
  readonly modelAttributes?: readonly string[];
  /** Names, in which `*` stands for any text. */
  readonly ignoreTable?: readonly string[];
  readonly ignoreColumn?: readonly string[];
  /** A model's key is its class's name, as from version 2.2 of the gem. */
  readonly modelClassKeys?: boolean;
}

export interface SourceOptions extends FileOptions, ModelOptions {
  /** Files, folders and globs. */
  readonly files?: readonly string[];
  /** Files and folders, taken literally. */
  readonly path?: readonly string[];
  readonly exclude?: readonly string[];
  readonly gitignore?: boolean;
  readonly overrides?: readonly Override[];
  /** Paths that start with `./`, and names of packages. */
  readonly plugins?: readonly string[];
  readonly jobs?: number;
  readonly cache?: boolean;
  readonly cacheDir?: string;
}

export interface TemplateOptions extends LayoutOptions, HeaderOptions, LinguiNoteOptions {
  readonly outputFolder?: string;
  /** A template's path in that folder. It may be the source locale's `.po` file, or `none` to keep no template. */
  readonly templateName?: string;
  /** Only these domains get a template. */
  readonly onlyDomain?: readonly string[];
  readonly referencesRelativeTo?: string;
  readonly addLocation?: 'full' | 'file' | 'never';
  readonly sort?: 'msgid' | 'file' | 'message' | 'message-id' | 'origin';
  readonly formatFlags?: boolean;
}

export interface RunOptions {
  readonly check?: boolean;
  readonly ignoreReferences?: boolean;
  readonly prune?: boolean;
  readonly strict?: boolean;
  readonly keepGoing?: boolean;
}

/** Which translations a command works on. */
export interface LocaleOptions {
  /** Folders of templates and translations, or files in such folders. By default it is `outputFolder`. */
  readonly localeFolder?: readonly string[];
  /** Templates that lie elsewhere, folders of them, or `.po` files that serve as templates. */
  readonly template?: readonly string[];
  readonly locale?: readonly string[];
  readonly domain?: readonly string[];
  /** Where `init` puts a translation that has no others to follow, such as `{domain}-{locale}.po`. */
  readonly layout?: string;
  /** The locale whose texts are the source, where messages have keys. */
  readonly sourceLocale?: string;
}

/** What the commands that follow `extract` have of their own. */
export interface TranslationOptions {
  /** The header field, for a language whose rule potsmith does not know. */
  readonly pluralForms?: string;
  readonly fuzzy?: boolean;
  /** False to drop the entries that the template no longer has. */
  readonly obsolete?: boolean;
  /** A file of known findings, which pass. */
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly enable?: readonly RuleName[];
  readonly disable?: readonly RuleName[];
  readonly missing?: boolean;
  /** A percentage. */
  readonly min?: number;
  readonly format?:
    | 'mo'
    | 'jed'
    | 'json'
    | 'wordpress'
    | 'vue-gettext'
    | 'ttag'
    | 'angular-gettext'
    | 'lingui'
    | 'i18n-js';
  /** Where `compile` writes. */
  readonly compiledFolder?: string;
  /** A compiled file's path in that folder, with `{locale}` and `{domain}`. */
  readonly fileName?: string;
  /** Each compiled file goes beside its translation, under the same name. */
  readonly beside?: boolean;
  /** Each is `BUILT=GLOB`, with paths from a WordPress plug-in's folder. */
  readonly script?: readonly string[];
  readonly useFuzzy?: boolean;
  readonly pseudo?: boolean;
  /** Each text gets an invisible mark, for the editor's overlay. */
  readonly markers?: boolean;
  /** A commit. */
  readonly since?: string;
}

export interface ConvertingOptions {
  /** Either path may have `{locale}` in it. */
  readonly input?: string;
  readonly output?: string;
  /** The names of formats, where the extension does not tell. */
  readonly from?: string;
  readonly to?: string;
  /** The source language's file. */
  readonly source?: string;
  /** A YAML file of `their.key: our.key`. */
  readonly map?: string;
  /** A spreadsheet gets only the rows that are still to do. */
  readonly untranslated?: boolean;
  readonly normalize?: 'nfc';
}

export interface EditorOptions {
  /** 0 takes any that is free. */
  readonly port?: number;
  /** False to leave the browser alone. */
  readonly open?: boolean;
  readonly terminal?: boolean;
}

export interface RevisionOptions {
  /** The commit that `extract` reads, or what `diff` compares with. A configured one is for `diff` alone. */
  readonly ref?: string;
  /** Check the branches that git's lines on standard input name. */
  readonly prePush?: boolean;
}

/** These matter to the command line alone. */
export interface ConsoleOptions {
  readonly watch?: boolean;
  readonly reporter?: 'text' | 'json' | 'github';
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
}

export interface WorkflowOptions {
  /** `sync` goes on although most translations would become obsolete. */
  readonly force?: boolean;
  /** `setup` writes without asking. */
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  /** `setup` adds git's hooks too. */
  readonly hooks?: boolean;
}

/** An entry of `projects`: any options, whose paths start at `root`. That may be a glob. */
export type ProjectEntry = { readonly root: string } & Written<
  Omit<Options, 'projects' | keyof ProjectOptions>
>;

export interface ProjectOptions {
  /** The names of the projects to work on, which are the paths of their roots. */
  readonly project?: readonly string[];
  /** The configuration file, or false for none. By default one is looked for in `cwd`. */
  readonly config?: string | false;
  /** The folder that relative paths start from. */
  readonly cwd?: string;
}

export type FolderOptions = LocaleOptions & Pick<TemplateOptions, 'outputFolder'> & ProjectOptions;

/** Every option, after checking: each list is an array, and each path is absolute. */
export type Options = SourceOptions &
  TemplateOptions &
  RunOptions &
  LocaleOptions &
  TranslationOptions &
  ConvertingOptions &
  EditorOptions &
  RevisionOptions &
  ConsoleOptions &
  WorkflowOptions &
  ProjectOptions & { readonly projects?: readonly object[] };

/** Options as users write them, where a list of one needs no brackets. */
export type Written<T> = {
  readonly [Key in keyof T]: Key extends 'overrides'
    ? readonly Written<Override>[] | undefined
    : NonNullable<T[Key]> extends readonly (infer Item)[]
      ? T[Key] | Item | (Key extends 'addComments' ? boolean : never)
      : T[Key];
};

/** The content of a configuration file. */
export type Config = Omit<ProjectEntry, 'root'> & { readonly projects?: readonly ProjectEntry[] };

/** The formats that one `.po` file can be compiled to. */
export type CompiledFormatName = Exclude<Options['format'], 'i18n-js' | undefined>;
