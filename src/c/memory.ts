// A C program's memory. It may grow whenever the program runs, so no view of it is ever kept.

/** What the link needs of an instance. */
export interface Host {
  readonly memory: WebAssembly.Memory;
  readonly table: WebAssembly.Table;
  malloc(size: number): number;
  free(address: number): void;
}

/** A value as WebAssembly passes it, and the type of that. */
export type Raw = number | bigint;
export type Slot = 'i32' | 'i64' | 'f64';

export const sizeOf = (slot: Slot): number => (slot === 'i32' ? 4 : 8);

export class Memory {
  readonly host: Host;
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);

  constructor(host: Host) {
    this.host = host;
  }

  /** All of it. Growth empties the old view, which is how it is noticed. */
  get bytes(): Uint8Array {
    if (this.#bytes.length === 0) {
      this.#bytes = new Uint8Array(this.host.memory.buffer);
      this.#view = new DataView(this.#bytes.buffer);
    }
    return this.#bytes;
  }

  get #data(): DataView {
    return this.bytes && this.#view;
  }

  /** A view that is valid until the program next runs. */
  at(address: number, length: number): Uint8Array {
    return this.bytes.subarray(address, address + length);
  }

  word(address: number): number {
    return this.#data.getUint32(address, true);
  }

  load(slot: Slot, address: number): Raw {
    if (slot === 'i32') return this.#data.getInt32(address, true);
    return this.#data[slot === 'i64' ? 'getBigInt64' : 'getFloat64'](address, true);
  }

  store(slot: Slot, address: number, raw: Raw): void {
    if (slot === 'i32') this.#data.setInt32(address, raw as number, true);
    else if (slot === 'i64') this.#data.setBigInt64(address, raw as bigint, true);
    else this.#data.setFloat64(address, raw as number, true);
  }

  /** A block of `size` bytes from the program's `malloc`: `contents`, and then zeros. */
  allocate(size: number, contents: Uint8Array = new Uint8Array(0)): number {
    const address = this.host.malloc(size || 1) >>> 0;
    if (!address) throw new RangeError(`the C program has no memory left for ${size} bytes`);
    this.at(address, size).fill(0, contents.length).set(contents);
    return address;
  }

  /** Wipes a block, and frees it. */
  release(address: number, size: number): void {
    this.at(address, size).fill(0);
    this.host.free(address);
  }
}
