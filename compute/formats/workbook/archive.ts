// The parts of a zip archive. No size that the archive states is trusted: unpacking stops where a limit is reached.
import { crc32, inflateRawSync } from 'node:zlib';
import { cached } from '@/compute/cached';
import { InputError } from '@/compute/errors';
import type { SourceFile } from '@/compute/formats/format';
import { LARGEST_WORKBOOK_BYTES, MOST_COMPRESSION } from '@/compute/formats/limits';
import { FETCH_AGAIN } from '@/compute/formats/messages';

const [END_RECORD, ZIP64_LOCATOR, ENTRY, LOCAL_HEADER] = [0x06054b50, 0x07064b50, 0x02014b50, 0x04034b50];
const END_RECORD_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const [STORED, DEFLATED] = [0, 8];
/** In place of a size or an offset, this says that the entry's zip64 field has it. */
const SEE_ZIP64 = 0xffffffff;
/** Up to this size, parts may be compressed as well as they like. */
const HARMLESS_BYTES = 16 << 20;

interface Entry {
  method: number;
  checksum: number;
  packedBytes: number;
  offset: number;
}

export class Archive {
  private readonly view: DataView;
  private readonly entries = new Map<string, Entry>();
  private readonly unpacked = new Map<Entry, Uint8Array>();
  private allowance: number;

  constructor(private readonly file: SourceFile) {
    const { buffer, byteOffset, length } = file.bytes;
    this.view = new DataView(buffer, byteOffset, length);
    this.allowance = Math.min(LARGEST_WORKBOOK_BYTES, HARMLESS_BYTES + MOST_COMPRESSION * length);
    this.withinBounds(() => this.readDirectory());
  }

  /** Names are compared without their case. */
  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  part(name: string): Uint8Array {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) throw this.damaged();
    return cached(this.unpacked, entry, () => this.withinBounds(() => this.unpack(entry)));
  }

  damaged(): InputError {
    return new InputError(`${this.file.name} is a workbook or zip archive that is damaged or cut off. ${FETCH_AGAIN}`);
  }

  private withinBounds<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (code === 'ERR_BUFFER_TOO_LARGE') throw this.tooLarge();
      throw error instanceof RangeError || code.startsWith('Z_') ? this.damaged() : error;
    }
  }

  private tooLarge(): InputError {
    return new InputError(
      `${this.file.name} unpacks to more than the limit of ${LARGEST_WORKBOOK_BYTES / 2 ** 20} MB, or to over ` +
        `${MOST_COMPRESSION} times its size. Save the sheet as CSV.`,
    );
  }

  private uint(at: number, bytes: 2 | 4 | 8): number {
    if (bytes === 8) return Number(this.view.getBigUint64(at, true));
    return bytes === 2 ? this.view.getUint16(at, true) : this.view.getUint32(at, true);
  }

  private directoryOffset(): number {
    const last = this.view.byteLength - END_RECORD_BYTES;
    for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
      if (this.uint(at, 4) !== END_RECORD) continue;
      const isZip64 = at >= 20 && this.uint(at - 20, 4) === ZIP64_LOCATOR;
      return isZip64 ? this.uint(this.uint(at - 12, 8) + 48, 8) : this.uint(at + 16, 4);
    }
    throw this.damaged();
  }

  /** An entry's size, packed size and offset, each from its zip64 field if the entry says so. */
  private sizesOf(entry: number, extra: number, end: number): number[] {
    let field = extra;
    while (field < end && this.uint(field, 2) !== 1) field += 4 + this.uint(field + 2, 2);
    let next = field - 4;
    return [24, 20, 42]
      .map((at) => this.uint(entry + at, 4))
      .map((size) => (size === SEE_ZIP64 ? this.uint((next += 8), 8) : size));
  }

  private readDirectory(): void {
    const decoder = new TextDecoder();
    for (let at = this.directoryOffset(); this.uint(at, 4) === ENTRY;) {
      const extra = at + 46 + this.uint(at + 28, 2);
      const comment = extra + this.uint(at + 30, 2);
      const name = decoder.decode(this.file.bytes.subarray(at + 46, extra)).replaceAll('\\', '/');
      const [, packedBytes, offset] = this.sizesOf(at, extra, comment);
      const [method, checksum] = [this.uint(at + 10, 2), this.uint(at + 16, 4)];
      this.entries.set(name.toLowerCase(), { method, checksum, packedBytes, offset });
      at = comment + this.uint(at + 32, 2);
    }
    if (this.entries.size === 0) throw this.damaged();
  }

  private unpack({ method, checksum, packedBytes, offset }: Entry): Uint8Array {
    if (this.uint(offset, 4) !== LOCAL_HEADER || (method !== STORED && method !== DEFLATED)) throw this.damaged();
    const start = offset + 30 + this.uint(offset + 26, 2) + this.uint(offset + 28, 2);
    const packed = this.file.bytes.subarray(start, start + packedBytes);
    const bytes = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: this.allowance });
    this.allowance -= bytes.length;
    if (this.allowance < 1) throw this.tooLarge();
    if (crc32(bytes) !== checksum) throw this.damaged();
    return bytes;
  }
}
