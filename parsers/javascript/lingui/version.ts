import type { LinguiVersion, Query } from '../../syntax';

export const LATEST: LinguiVersion = { major: 6, minor: 13 };

export function versionOf({ lingui }: Query): LinguiVersion {
  return lingui?.version ?? LATEST;
}

/** From 6.13, a branch such as `one="A &amp; B"` has its entities decoded. */
export function decodesBranches({ major, minor }: LinguiVersion): boolean {
  return major > 6 || (major === 6 && minor >= 13);
}
