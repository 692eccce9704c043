/**
 * The archive round a workbook. fflate writes it, but zlib reads it: only zlib can be told to stop at a size,
 * and an archive may lie about its own.
 */
import { crc32, inflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { Failure } from '../../diagnostics/diagnostic';

/** A hundred languages of ten thousand texts take about this much. */
export const MOST_BYTES = 128 * 2 ** 20;

/** Each part's content, which is unpacked when it is asked for. */
export type Parts = ReadonlyMap<string, () => Buffer>;

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
/** How Excel 97's workbooks start, and any that has a password. */
const COMPOUND_FILE = 'd0cf11e0';

interface Member {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Buffer;
}

export function unzip(bytes: Buffer, file: string): Parts {
  const orRefused = <T>(read: () => T): T => {
    try {
      return read();
    } catch {
      throw notAWorkbook(bytes, file);
    }
  };
  const members = orRefused(() => membersOf(bytes));
  if (members.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) throw tooLarge(file);
  return new Map(members.map((member) => [member.name, () => orRefused(() => contentOf(member))]));
}

export function zip(parts: readonly (readonly [string, Buffer])[]): Buffer {
  // An archive keeps local time, so this date is the same in every time zone.
  return Buffer.from(zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1), level: 4 }));
}

export function tooLarge(file: string): Failure {
  return new Failure({
    code: 'too-large',
    message: `this workbook is too large: it unpacks to over ${MOST_BYTES / 2 ** 20} MB, or to millions of cells`,
    remedy: 'split it, or save the sheet as CSV',
    file,
  });
}

function membersOf(bytes: Buffer): Member[] {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  const long = (at: number) => Number(bytes.readBigUInt64LE(at));
  const isZip64 = bytes.readUInt32LE(end - 20) === ZIP64_LOCATOR;
  const members: Member[] = [];
  let at = isZip64 ? long(long(end - 12) + 48) : bytes.readUInt32LE(end + 16);
  while (bytes.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extra = bytes.subarray(nameEnd, nameEnd + bytes.readUInt16LE(at + 30));
    const stated = [24, 20, 42].map((field) => bytes.readUInt32LE(at + field));
    const [size = 0, packedSize = 0, local = 0] = widened(stated, extra);
    const start = local + 30 + bytes.readUInt16LE(local + 26) + bytes.readUInt16LE(local + 28);
    members.push({
      name: bytes.toString('utf8', at + 46, nameEnd),
      method: bytes.readUInt16LE(at + 10),
      checksum: bytes.readUInt32LE(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = nameEnd + extra.length + bytes.readUInt16LE(at + 32);
  }
  return members;
}

/** Some writers put sizes in Zip64's field however small they are. */
function widened(numbers: readonly number[], extra: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== ZIP64_FIELD)
    at += 4 + extra.readUInt16LE(at + 2);
  let read = 0;
  return numbers.map((n) => (n === IN_ZIP64_FIELD ? Number(extra.readBigUInt64LE(at + 4 + 8 * read++)) : n));
}

function contentOf({ method, packed, size, checksum }: Member): Buffer {
  const content = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
  if (content.length !== size || crc32(content) !== checksum) throw new RangeError('not the stated content');
  return content;
}

function notAWorkbook(bytes: Buffer, file: string): Failure {
  const isCompound = bytes.toString('hex', 0, 4) === COMPOUND_FILE;
  return new Failure({
    code: 'syntax',
    message: isCompound
      ? 'this workbook has a password, or is in the old .xls format'
      : 'this is not an XLSX workbook, or it is damaged',
    remedy: `save it again as .xlsx${isCompound ? ', with no password' : ''}`,
    file,
  });
}
