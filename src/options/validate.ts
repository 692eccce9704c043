import { resolve } from 'node:path';
import { alternatives, didYouMean } from '../diagnostics/wording';
import { locatePlugin } from '../engine/plugins/load';
import { badOption } from './checks';
import type { Options } from './options';
import type { OptionSpec } from './spec';
import { OPTION_KEYS, OPTIONS, type OptionKey } from './table';

const OVERRIDE_KEYS = OPTION_KEYS.filter((key) => key === 'files' || OPTIONS[key].perFile);

/** Checks options that came from outside. Lists become arrays, and paths are resolved from `base`. */
export function validateOptions(
  given: unknown,
  base: string,
  keys: readonly OptionKey[] = OPTION_KEYS,
): Options {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw badOption(`options must be an object, not ${shown(given)}`);
  }
  const options: Record<string, unknown> = {};
  for (const [written, value] of Object.entries(given)) {
    if (value === undefined) continue;
    // `--no-wrap` may be written `noWrap: true` or `wrap: false`.
    const positive = written.replace(/^no([A-Z])/, (_, letter: string) => letter.toLowerCase());
    const key = keys.find((known) => known === (OPTIONS[known].type === 'on-switch' ? positive : written));
    if (!key) throw unknownKey(written, keys);
    const checked =
      key === 'config' && value === false ? value : checkOption(written, OPTIONS[key], value, base);
    options[key] = key === written ? checked : !checked;
  }
  return options;
}

/** One option's value, checked. `name` is what the user calls the option. */
export function checkOption(name: string, spec: OptionSpec, value: unknown, base: string): unknown {
  if (spec.type === 'overrides') return checkOverrides(value, base);
  if (spec.type === 'projects') return checkProjects(value);
  if (spec.takes === 'optional' && typeof value === 'boolean') return value ? [''] : [];
  if (!spec.list) return checkValue(name, spec, value, base);
  return [value].flat().map((item) => checkValue(name, spec, item, base));
}

function checkValue(name: string, spec: OptionSpec, value: unknown, base: string): unknown {
  const expected = unmetExpectation(spec, value);
  if (expected) throw badOption(`${name} must be ${expected}, not ${shown(value)}`);
  if (typeof value !== 'string') return value;
  spec.check?.(value);
  if (spec.type === 'module') return locatePlugin(value, base);
  return spec.type === 'path' ? resolve(base, value) : value;
}

function unmetExpectation({ type, choices, takes }: OptionSpec, value: unknown): string | undefined {
  if (type === 'switch' || type === 'on-switch')
    return typeof value === 'boolean' ? undefined : 'true or false';
  if (type === 'count')
    return Number.isInteger(value) && Number(value) > 0 ? undefined : 'a whole number above 0';
  if (type === 'number') return Number.isFinite(value) && Number(value) >= 0 ? undefined : 'a number';
  if (choices) return choices.includes(value as string) ? undefined : alternatives(choices);
  return typeof value === 'string' && (value !== '' || takes === 'optional') ? undefined : 'some text';
}

function checkOverrides(value: unknown, base: string): Options[] {
  if (!Array.isArray(value)) throw badOption(`overrides must be a list, not ${shown(value)}`);
  return value.map((given) => {
    const override = validateOptions(given, base, OVERRIDE_KEYS);
    if (!override.files?.length)
      throw badOption('an override needs "files"', 'list the globs that it applies to');
    return override;
  });
}

/** The rest of an entry is checked once its root is known. */
function checkProjects(value: unknown): unknown[] {
  if (!Array.isArray(value) || value.length === 0)
    throw badOption(`projects must be a list of entries, not ${shown(value)}`);
  if (value.every((entry) => typeof entry?.root === 'string' && entry.root !== '')) return value;
  throw badOption('each of the projects needs a "root"', 'give its folder, such as "." or "packages/*"');
}

function unknownKey(key: string, allowed: readonly OptionKey[]): Error {
  if (Object.hasOwn(OPTIONS, key)) return badOption(`"${key}" cannot be set here`);
  return badOption(`unknown option "${key}"`, didYouMean(key, allowed));
}

function shown(value: unknown): string {
  return (typeof value === 'bigint' ? undefined : JSON.stringify(value)) ?? `a ${typeof value}`;
}
