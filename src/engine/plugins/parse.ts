import { embed } from '../../../parsers/embed';
import {
  type EmbeddedCode,
  emptySyntax,
  literal,
  type MessageElement,
  type Parse,
} from '../../../parsers/syntax';
import { firstLine, loadPlugin, pluginFailure } from './load';
import type { Plugin } from './plugin';

type Answer = Required<ReturnType<Plugin['read']>>;

/** Asks the plug-in of `query.plugin` about a text. Throws `Failure`. */
export const parseByPlugin: Parse = (text, query) => {
  const plugin = loadPlugin(query.plugin ?? '');
  const { regions, messages } = checked(answerOf(plugin, text), plugin, text);
  const languages = new Set(regions.map(({ language }) => language));
  return {
    ...emptySyntax(),
    elements: messages.map(elementOf),
    embedded: [...languages].map((language) => embeddedCodeOf(language, regions, text, plugin)),
  };
};

function answerOf(plugin: Plugin, text: string): unknown {
  try {
    return plugin.read(text);
  } catch (thrown) {
    throw pluginFailure(plugin.name, `failed on this file: ${firstLine(thrown)}`);
  }
}

function checked(answer: unknown, { name }: Plugin, text: string): Answer {
  const nonsense = (what: string) => pluginFailure(name, `returned ${what}`, 'see docs/plugins.md');
  if (typeof answer !== 'object' || !answer || Array.isArray(answer) || 'then' in answer)
    throw nonsense('something other than { regions, messages }');
  const { regions = [], messages = [], ...others } = answer as Partial<Answer>;
  const [unknown] = Object.keys(others);
  if (unknown) throw nonsense(`the unknown key "${unknown}"`);
  const isOffset = (value: number) => Number.isInteger(value) && value >= 0 && value <= text.length;
  const isRegion = (one: Answer['regions'][number]) =>
    typeof one?.language === 'string' && isOffset(one.start) && isOffset(one.end) && one.start <= one.end;
  const isMessage = (one: Answer['messages'][number]) =>
    typeof one?.msgid === 'string' &&
    isOffset(one.offset) &&
    [one.plural, one.context, one.domain, one.note].every((part) => typeof (part ?? '') === 'string');
  if (!Array.isArray(regions) || !regions.every(isRegion))
    throw nonsense('a region that is not { language, start, end } within the text');
  if (!Array.isArray(messages) || !messages.every(isMessage))
    throw nonsense('a message that is not { msgid, offset } within the text');
  return { regions, messages };
}

function elementOf({
  msgid,
  offset,
  plural,
  context,
  domain,
  note,
}: Answer['messages'][number]): MessageElement {
  const value = (text: string | undefined) => (typeof text === 'string' ? literal(text, offset) : undefined);
  return {
    start: offset,
    end: offset + 1,
    msgid: literal(msgid, offset),
    plural: value(plural),
    context: value(context),
    domain: value(domain),
    note: note ?? undefined,
  };
}

function embeddedCodeOf(
  language: string,
  regions: Answer['regions'],
  text: string,
  { name }: Plugin,
): EmbeddedCode {
  return {
    language,
    namedBy: name,
    read(parse, query) {
      const found = emptySyntax();
      for (const { start, end } of regions.filter((region) => region.language === language))
        embed(found, start, () => parse(text.slice(start, end), query));
      return found;
    },
  };
}
