// A prepared map on disk: a line with the format's version, the parts' arrays as they lie in memory, a table of
// contents, and that table's size and CRC-32. Each part can be read alone.
import { type FileHandle, open } from "node:fs/promises";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";

/** Raise it with any change to what is stored or to how that is computed, speeds and tag meanings included. */
export const FORMAT_VERSION = 6;
const SIGNATURE = Buffer.from(`tourwright map ${FORMAT_VERSION}\n`);
const TRAILER_BYTES = 8;
const CHUNK_BYTES = 4 * 1024 * 1024;
const ARRAY_TYPES = { Int32Array, Float32Array, Float64Array, Uint8Array };

interface Section {
  /** The keys that lead to the value in its part. */
  readonly path: readonly string[];
  readonly type: keyof typeof ARRAY_TYPES | "ArrayBuffer" | "serialized";
  readonly start: number;
  readonly size: number;
  readonly checksum: number;
}

interface Contents {
  /** Tells the extract that it was made from. */
  readonly source: string;
  readonly sections: readonly Section[];
}

export class MapFileWriter {
  private readonly sections: Section[] = [];
  private size = 0;

  constructor(private readonly handle: FileHandle) {}

  /** Plain objects are taken apart, so that their typed arrays need no copy. */
  async add(path: readonly string[], value: unknown): Promise<void> {
    if (this.size === 0) await this.append(SIGNATURE);
    if ((value as object).constructor === Object) {
      for (const [key, member] of Object.entries(value as object)) await this.add([...path, key], member);
      return;
    }
    const [type, bytes] = encode(value);
    const start = this.size;
    this.sections.push({ path, type, start, size: bytes.length, checksum: await this.append(bytes) });
  }

  async finish(source: string): Promise<void> {
    const contents = Buffer.from(JSON.stringify({ source, sections: this.sections } satisfies Contents));
    const trailer = Buffer.alloc(TRAILER_BYTES);
    trailer.writeUInt32LE(contents.length);
    trailer.writeUInt32LE(await this.append(contents), 4);
    await this.append(trailer);
  }

  private async append(bytes: Uint8Array): Promise<number> {
    let checksum = 0;
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const chunk = bytes.subarray(start, start + CHUNK_BYTES);
      checksum = crc32(chunk, checksum);
      await this.handle.writeFile(chunk);
    }
    this.size += bytes.length;
    return checksum;
  }
}

/** Whether the file is there, whole and unchanged, and was made from this source. */
export async function isSound(file: string, source: string): Promise<boolean> {
  const scratch = new Uint8Array(CHUNK_BYTES);
  const verdict = await withContents(file, async (handle, contents) => {
    if (contents.source !== source) return false;
    for (const section of contents.sections) {
      if (!(await readSection(handle, section, (_, size) => scratch.subarray(0, size)))) return false;
    }
    return true;
  });
  return verdict ?? false;
}

/** Undefined if the file is missing or damaged. */
export function readPart(file: string, name: string): Promise<unknown> {
  return withContents(file, async (handle, { sections }) => {
    const root: Record<string, unknown> = {};
    for (const section of sections.filter(({ path }) => path[0] === name)) {
      const bytes = new Uint8Array(section.size);
      if (!(await readSection(handle, section, (start, size) => bytes.subarray(start, start + size)))) return undefined;
      let owner = root;
      for (const key of section.path.slice(0, -1)) {
        owner[key] ??= {};
        owner = owner[key] as typeof root;
      }
      owner[section.path[section.path.length - 1]] = decode(section.type, bytes);
    }
    return root[name];
  });
}

function encode(value: unknown): [Section["type"], Uint8Array] {
  if (value instanceof ArrayBuffer) return ["ArrayBuffer", new Uint8Array(value)];
  if (!ArrayBuffer.isView(value) || !(value.constructor.name in ARRAY_TYPES)) return ["serialized", serialize(value)];
  return [value.constructor.name as Section["type"], new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
}

function decode(type: Section["type"], bytes: Uint8Array<ArrayBuffer>): unknown {
  if (type === "serialized") return deserialize(bytes);
  return type === "ArrayBuffer" ? bytes.buffer : new ARRAY_TYPES[type](bytes.buffer);
}

/** Returns whether the checksum holds. */
async function readSection(
  handle: FileHandle,
  section: Section,
  roomFor: (start: number, size: number) => Uint8Array,
): Promise<boolean> {
  let checksum = 0;
  for (let start = 0; start < section.size; start += CHUNK_BYTES) {
    const chunk = roomFor(start, Math.min(CHUNK_BYTES, section.size - start));
    const { bytesRead } = await handle.read(chunk, 0, chunk.length, section.start + start);
    checksum = crc32(chunk.subarray(0, bytesRead), checksum);
  }
  return checksum === section.checksum;
}

async function withContents<T>(
  file: string,
  use: (handle: FileHandle, contents: Contents) => Promise<T>,
): Promise<T | undefined> {
  const handle = await open(file).catch(() => undefined);
  if (!handle) return undefined;
  try {
    const bytesAt = async (start: number, size: number): Promise<Buffer> =>
      (await handle.read(Buffer.alloc(size), 0, size, start)).buffer;
    const end = (await handle.stat()).size - TRAILER_BYTES;
    if (end < SIGNATURE.length || !SIGNATURE.equals(await bytesAt(0, SIGNATURE.length))) return undefined;
    const trailer = await bytesAt(end, TRAILER_BYTES);
    const size = trailer.readUInt32LE();
    if (size === 0 || size > Math.min(end, CHUNK_BYTES)) return undefined;
    const contents = await bytesAt(end - size, size);
    if (crc32(contents) !== trailer.readUInt32LE(4)) return undefined;
    return await use(handle, JSON.parse(contents.toString()));
  } finally {
    await handle.close();
  }
}
