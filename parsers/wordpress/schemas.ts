/** Which fields of its JSON files WordPress translates. */

/** A string is the context of the text in that place. A list describes each item, and the key `*` any key. */
export type Schema = string | readonly [Schema] | { readonly [key: string]: Schema };

const described = (subject: string) =>
  ({
    title: `${subject} title`,
    description: `${subject} description`,
    keywords: [`${subject} keyword`],
  }) as const;

const named = (subject: string): Schema => [{ name: `${subject} name` }];

export const BLOCK: Schema = {
  ...described('block'),
  styles: [{ label: 'block style label' }],
  variations: [described('block variation')],
};

const PRESETS = {
  typography: { fontSizes: named('Font size'), fontFamilies: named('Font family') },
  color: { palette: named('Color'), gradients: named('Gradient'), duotone: named('Duotone') },
  dimensions: { aspectRatios: named('Aspect ratio'), dimensionSizes: named('Dimension size') },
  spacing: { spacingSizes: named('Space size') },
  border: { radiusSizes: named('Border radius size') },
};

export const THEME: Schema = {
  title: 'Style variation name',
  description: 'Style variation description',
  settings: { ...PRESETS, shadow: { presets: named('Shadow') }, blocks: { '*': PRESETS } },
  customTemplates: [{ title: 'Custom template name' }],
  templateParts: [{ title: 'Template part name' }],
};
