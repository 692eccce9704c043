import { alternatives } from '../../diagnostics/wording';
import { badOption } from '../../options/checks';

export interface Flag {
  readonly long: string;
  readonly short?: string;
  /** An optional value must be attached: `-kWORD` or `--keyword=WORD`. */
  readonly value?: 'required' | 'optional';
  /** The one-letter form takes no value, though the long one may. */
  readonly bareShort?: boolean;
  /** A switch that may be followed by `true` or `false`, or have a value attached, as xgettext-template's are. */
  readonly takesTruth?: boolean;
  /** `-k=WORD` is `-kWORD`, as it is to xgettext-template. */
  readonly dropsEquals?: boolean;
}

export type Token<F extends Flag> =
  | { readonly flag: F; readonly typed: string; readonly value: string | undefined }
  | { readonly flag?: undefined; readonly value: string };

const TRUTH = /^(?:true|false)$/;

/** Splits arguments as GNU's getopt_long does: bundles, unique abbreviations, flags among files, and `--`. */
export function getopt<F extends Flag>(args: readonly string[], flags: readonly F[]): Token<F>[] {
  const tokens: Token<F>[] = [];
  const rest = [...args].reverse();
  const add = (flag: F, typed: string, attached: string | undefined) => {
    if (flag.takesTruth && (attached !== undefined || TRUTH.test(rest.at(-1) ?? ''))) {
      if (!/^(?:false|0)$/.test(attached ?? rest.pop() ?? '')) tokens.push({ flag, typed, value: undefined });
      return;
    }
    const value = attached ?? (flag.value === 'required' ? rest.pop() : undefined);
    if (flag.value === 'required' && value === undefined) throw badOption(`${typed} needs a value`);
    if (!flag.value && value !== undefined) throw badOption(`${typed} takes no value`);
    tokens.push({ flag, typed, value });
  };

  for (let arg = rest.pop(); arg !== undefined && arg !== '--'; arg = rest.pop()) {
    if (arg.startsWith('--')) {
      const [, name = '', attached] = /^--([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
      const flag = longFlag(name, flags);
      add(flag, `--${flag.long}`, attached);
    } else if (arg.startsWith('-') && arg !== '-') {
      for (let at = 1; at < arg.length; at++) {
        const flag = flags.find(({ short }) => short === arg[at]);
        if (!flag) throw unknown(`-${arg[at]}`);
        const takesRest = flag.value !== undefined && !flag.bareShort;
        add(flag, `-${flag.short}`, (takesRest && attachedTo(flag, arg.slice(at + 1))) || undefined);
        if (takesRest) break;
      }
    } else tokens.push({ value: arg });
  }
  return [...tokens, ...rest.reverse().map((value) => ({ value }))];
}

function attachedTo({ dropsEquals }: Flag, rest: string): string {
  return dropsEquals ? rest.replace(/^=/, '') : rest;
}

function longFlag<F extends Flag>(name: string, flags: readonly F[]): F {
  const exact = flags.find(({ long }) => long === name);
  const [only, ...others] = exact ? [exact] : flags.filter(({ long }) => long.startsWith(name));
  if (!only) throw unknown(`--${name}`);
  if (others.length === 0) return only;
  throw badOption(`--${name} could be ${alternatives([only, ...others].map(({ long }) => `--${long}`))}`);
}

function unknown(typed: string): Error {
  return badOption(`unknown flag ${typed}`, 'see potsmith xgettext --help');
}
