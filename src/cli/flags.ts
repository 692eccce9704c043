import { parseArgs } from 'node:util';
import { didYouMean } from '../diagnostics/wording';
import { badOption } from '../options/checks';
import type { Options } from '../options/options';
import type { OptionSpec } from '../options/spec';
import { flagOf, OPTIONS, type OptionKey } from '../options/table';
import { checkOption } from '../options/validate';

export interface CommandLine {
  readonly options: Options;
  readonly words: string[];
  readonly asks: 'help' | 'version' | undefined;
}

const QUESTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

/** Reads a command's arguments. Throws `Failure`. */
export function parseFlags(args: readonly string[], keys: readonly OptionKey[]): CommandLine {
  const byName = new Map(keys.map((key) => [flagOf(key).slice(2), key]));
  // Either form of a switch is a flag, so that the command line can undo the configuration.
  for (const [name, key] of [...byName]) {
    if (isSwitch(OPTIONS[key])) byName.set(name.startsWith('no-') ? name.slice(3) : `no-${name}`, key);
  }
  const shapes = Object.fromEntries([...byName].map(([name, key]) => [name, shapeOf(OPTIONS[key])]));
  const { tokens } = parseArgs({
    args: [...args],
    options: { ...shapes, ...QUESTIONS },
    strict: false,
    tokens: true,
  });
  const isAsked = (name: string) => tokens.some((token) => token.kind === 'option' && token.name === name);
  const asks = (['help', 'version'] as const).find(isAsked);
  if (asks) return { options: {}, words: [], asks };

  const values = new Map<OptionKey, unknown[]>();
  const words: string[] = [];
  let collector: unknown[] = words;
  for (const token of tokens) {
    if (token.kind === 'positional') collector.push(token.value);
    else collector = words;
    if (token.kind !== 'option') continue;
    const key = byName.get(token.name);
    if (!key)
      throw badOption(
        `unknown flag ${token.rawName}`,
        didYouMean(token.rawName, keys.map(flagOf)) ?? 'see --help',
      );
    const list = values.get(key) ?? [];
    values.set(key, list);
    if (OPTIONS[key].takes === 'words' && token.value === undefined) collector = list;
    else list.push(flagValue(token, OPTIONS[key]));
  }

  const checked = [...values].map(([key, list]) => {
    const spec = OPTIONS[key];
    return [key, checkOption(flagOf(key), spec, spec.list ? list : list.at(-1), process.cwd())];
  });
  return { options: Object.fromEntries(checked), words, asks };
}

function isSwitch({ type }: OptionSpec): boolean {
  return type === 'switch' || type === 'on-switch';
}

/** To `parseArgs`, a flag is a string if it always takes the next word. */
function shapeOf(spec: OptionSpec) {
  const type = isSwitch(spec) || spec.takes ? 'boolean' : 'string';
  return { type, ...(spec.short && { short: spec.short }) } as const;
}

function flagValue(
  token: { rawName: string; value?: string; inlineValue?: boolean },
  spec: OptionSpec,
): unknown {
  const { rawName, value, inlineValue } = token;
  if (isSwitch(spec)) {
    if (value !== undefined) throw badOption(`${rawName} takes no value`);
    return !rawName.startsWith('--no-');
  }
  if (spec.takes === 'optional') return value ?? '';
  if (value === undefined || (!inlineValue && /^--./.test(value)))
    throw badOption(`${rawName} needs a value: ${spec.value}`);
  if (inlineValue && !rawName.startsWith('--')) return value.replace(/^=/, '');
  const isNumeric = (spec.type === 'count' || spec.type === 'number') && /^\d+(?:\.\d+)?%?$/.test(value);
  return isNumeric ? Number.parseFloat(value) : value;
}
