import { XmlElement } from '@rgrove/parse-xml';

/** One of the file formats that Glade has written over the years. */
export interface Format {
  /** Whether the element's text is translated. Nothing if its `translatable` has no valid value. */
  isMessage(element: XmlElement): boolean | undefined;
  /** Whether the attributes `context` and `domain` name what gettext calls so. */
  readonly hasContextAndDomain: boolean;
}

const TRUE = /^(?:yes|true|[yt1])$/i;
const FALSE = /^(?:no|false|[nf0])$/i;

const GTK_BUILDER: Format = {
  isMessage({ attributes: { translatable = 'no' } }) {
    if (TRUE.test(translatable)) return true;
    return FALSE.test(translatable) ? false : undefined;
  },
  hasContextAndDomain: true,
};

const LIBGLADE: Format = {
  isMessage({ name, attributes, parent }) {
    if (name === 'property' || name === 'atkproperty') return attributes.translatable === 'yes';
    return name === 'description' && parent instanceof XmlElement && parent.name === 'atkaction';
  },
  // With `context="yes"`, libglade looks up `Menu|Open` whole, and cuts it only if it is untranslated.
  hasContextAndDomain: false,
};

const GLADE_1_MESSAGES = new Set([
  'comments',
  'copyright',
  'format',
  'label',
  'preview_text',
  'text',
  'title',
  'tooltip',
]);

const GLADE_1: Format = {
  isMessage: ({ name }) => GLADE_1_MESSAGES.has(name),
  hasContextAndDomain: false,
};

/** The formats, by the name of their root element. */
export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['interface', GTK_BUILDER],
  ['glade-interface', LIBGLADE],
  ['GTK-Interface', GLADE_1],
]);
