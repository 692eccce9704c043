/** Reads the values of the gem's configuration. Each function throws `SourceError` for one of the wrong kind. */
import { SourceError } from '../../../parsers/source-error';
import { type Data, isNull, type Member } from '../nested/tree';
import { isHash, isTruthy } from './hashes';

export interface Name {
  readonly name: string;
  readonly start: number;
}

/** A setting that is null counts as absent. */
export function settingIn({ data }: Member, key: string): Member | undefined {
  const member = isHash(data) ? data.members.get(key) : undefined;
  return member && !isNull(member.data) ? member : undefined;
}

/** A switch that is there with no value is off. */
export function switchIn({ data }: Member, key: string): boolean | undefined {
  const member = isHash(data) ? data.members.get(key) : undefined;
  return member && isTruthy(member.data);
}

export function stringIn(hash: Member, key: string): string | undefined {
  const member = settingIn(hash, key);
  return member && stringOf(member, key).name;
}

/** One string, or a list of them. */
export function namesIn(hash: Member, key: string): Name[] | undefined {
  const member = settingIn(hash, key);
  return member && itemsOf(member).map((item) => stringOf(item, key));
}

/** The entries of `translations`, each with its `file`. */
export function entriesIn(config: Member): { entry: Member; file: string }[] | undefined {
  const list = settingIn(config, 'translations');
  if (list && list.data.kind !== 'list')
    throw new SourceError('"translations" must be a list', list.start ?? 0);
  return (
    list &&
    itemsOf(list).map((entry) => {
      const file = stringIn(entry, 'file');
      if (!file) throw new SourceError('this entry needs a "file"', entry.start ?? 0);
      return { entry, file };
    })
  );
}

export function isSymbol(data: Data, name: string): boolean {
  return data.kind === 'scalar' && data.value?.type === 'symbol' && data.value.source === name;
}

function itemsOf(member: Member): Member[] {
  return member.data.kind === 'list' ? [...member.data.members.values()] : [member];
}

function stringOf({ data, start = 0 }: Member, key: string): Name {
  const name = data.kind === 'scalar' && (data.value?.type === 'symbol' ? data.value.source : data.text);
  if (typeof name === 'string') return { name, start };
  throw new SourceError(`"${key}" needs a string here`, start);
}
