/** What XLIFF 1.2 and 2.0 differ in. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { Attributes, Block } from '../xml/write';

/** What a unit says besides its texts. The last four are what gettext has and XLIFF lacks. */
export interface Annotations {
  readonly notes: readonly string[];
  readonly comments: readonly string[];
  readonly references: readonly string[];
  readonly msgctxt?: string | undefined;
  readonly 'msgid-plural'?: string | undefined;
  readonly 'previous-msgid'?: string | undefined;
  readonly flags?: string | undefined;
}

export const GETTEXT_ANNOTATIONS = ['msgctxt', 'msgid-plural', 'previous-msgid', 'flags'] as const;

/** A unit to write. Its texts are XML. */
export interface NewUnit {
  readonly id: string;
  readonly name: string | undefined;
  readonly source: string;
  readonly target: string | undefined;
  readonly state: string | undefined;
  readonly annotations: Annotations | undefined;
}

/** A `<file>` to write. `rule` is a Plural-Forms header. */
export interface NewFile {
  readonly original: string;
  readonly rule: string | undefined;
  readonly units: readonly Block[];
}

export interface Dialect {
  readonly version: '1.2' | '2.0';
  readonly unitName: string;
  /** The attribute that Symfony looks a unit up by. */
  readonly nameAttribute: string;
  /** Marks an entry whose texts have inline tags. */
  readonly flag: string;
  readonly inlineTags: readonly string[];
  /** The attributes of a group whose units are the forms of one plural. */
  readonly pluralGroup: Attributes;
  /** Ends the id of such a unit. */
  readonly formSuffix: RegExp;
  /** The state of a fuzzy text, unless it has another of `FUZZY_STATE`. */
  readonly fuzzyState: string;
  formId(id: string, form: number): string;
  isId(key: string): boolean;
  languagesOf(file: XmlElement): { source: string | undefined; target: string | undefined };
  /** The element of a `<file>` that holds its units. */
  bodyOf(file: XmlElement): XmlElement | undefined;
  /** The elements of a unit that each hold a source and a target. */
  segmentsOf(unit: XmlElement): XmlElement[];
  stateHolderOf(segment: XmlElement): XmlElement | undefined;
  annotationsOf(holders: readonly XmlElement[]): Annotations;
  ruleOf(file: XmlElement): string | undefined;
  unitBlock(unit: NewUnit): Block;
  /** `id` is for the version that wants one. */
  fileBlock(file: NewFile, id: string, source: string, target: string | undefined): Block;
  rootBlock(files: readonly NewFile[], source: string, target: string | undefined): Block;
}

export const NAMESPACE = 'urn:oasis:names:tc:xliff:document:';
/** The type of the group that lconvert makes of a context. */
export const QT_CONTEXT = 'x-trolltech-linguist-context';
export const FUZZY_STATE = /^(?:new|needs-[a-z\d-]+|initial)$/;

/** Without it, a tool may tidy the white space of a unit's texts. */
export function spaceOf({ source, target = '' }: NewUnit): Attributes {
  return { 'xml:space': [source, target].some((text) => /^ | $| {2}|[\t\n]/.test(text)) && 'preserve' };
}
