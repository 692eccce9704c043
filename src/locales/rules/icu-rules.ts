import type * as Icu from '@formatjs/icu-messageformat-parser';
import { ICU_CHOICE } from '../../catalog/placeholders/icu';

/** The values that an ICU message takes, or why it does not parse. */
function parsed(text: string): Set<string> | string {
  const { parse }: typeof Icu = require('@formatjs/icu-messageformat-parser');
  const namesIn = (elements: readonly Icu.MessageFormatElement[]): string[] =>
    elements.flatMap((element) => [
      // Plain text is of type 0, and `#` has no value.
      ...(element.type !== 0 && 'value' in element ? [element.value] : []),
      ...('options' in element ? Object.values(element.options).flatMap(({ value }) => namesIn(value)) : []),
    ]);
  try {
    return new Set(
      namesIn(parse(text, { ignoreTag: true, requiresOtherClause: true, shouldParseSkeletons: false })),
    );
  } catch (thrown) {
    return String((thrown as Error).message)
      .toLowerCase()
      .replaceAll('_', ' ');
  }
}

/** What is wrong with a translation as an ICU message, if it or its source has a choice. */
export function icuFault(text: string, source: string): string | undefined {
  if (!ICU_CHOICE.test(source) && !ICU_CHOICE.test(text)) return undefined;
  const [wanted, present] = [parsed(source), parsed(text)];
  if (typeof wanted === 'string') return undefined;
  if (typeof present === 'string') return `is not a valid ICU message: ${present}`;
  const hidden = [...wanted].find(
    (name) => !present.has(name) && text.includes(`{${name}}`) && text.includes("'{"),
  );
  return hidden && `hides {${hidden}} behind an apostrophe, which starts a quotation in ICU; write '' or ’`;
}
