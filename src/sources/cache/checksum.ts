import type * as Zlib from 'node:zlib';

let zlib: typeof Zlib | undefined;

/** CRC-32. Its module takes a few milliseconds to load, which a run with no cache is spared. */
export function checksum(data: string | Uint8Array): number {
  zlib ??= require('node:zlib') as typeof Zlib;
  return zlib.crc32(data);
}
