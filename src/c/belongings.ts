import { utf8 } from '../runtime/bytes.js';
import type { Loan } from './loan.js';
import type { Memory } from './memory.js';

/** A longer buffer that the library keeps is read twice: when it is given, and at its first use. */
const REFRESH_LIMIT = 0x10000;

export interface Block {
  address: number;
  size: number;
  /** What it is a copy of. */
  source: unknown;
}

/** The C memory that lives as long as one object does. */
export class Belongings {
  /** The program's buffers that the object goes on reading. */
  readonly kept: Loan[] = [];
  /** The program's strings that the object holds, so that a getter returns the same pointer. */
  readonly keptStrings = new Map<string, number>();
  /** Brings a struct up to date that C reads directly. */
  afterUse?: () => void;
  /** Set if the program is to have the blocks when the object is freed, and called then. */
  giveAway?: () => void;
  readonly #memory: Memory;
  readonly #blocks = new Map<string, Block>();
  #refreshed = 0;

  constructor(memory: Memory) {
    this.#memory = memory;
  }

  /** The block that mirrors `source`. It replaces the one for another source under the same `key`. */
  block(key: string, source: unknown, size: number): number {
    const old = this.#blocks.get(key);
    if (old && old.source === source) return old.address;
    if (old) this.#memory.release(old.address, old.size);
    const address = this.#memory.allocate(size);
    this.#blocks.set(key, { address, size, source });
    return address;
  }

  string(key: string, text: string): number {
    const bytes = utf8(text);
    const address = this.keptStrings.get(text) ?? this.block(key, text, bytes.length + 1);
    if (!this.keptStrings.has(text)) this.#memory.bytes.set(bytes, address);
    return address;
  }

  /** Views of one array share a block, so an earlier pointer lasts until the array is replaced. */
  bytes(view: Uint8Array): number {
    for (const loan of this.kept) {
      const original = loan.addressOf(view);
      if (original) return original;
    }
    const { buffer, byteOffset } = view;
    const address = this.block('bytes', buffer, buffer.byteLength + 1) + byteOffset;
    this.#memory.bytes.set(view, address);
    this.#memory.bytes[address + view.length] = 0;
    return address;
  }

  /** The block that {@link bytes} last copied to. */
  get bytesBlock(): Block | undefined {
    return this.#blocks.get('bytes');
  }

  beforeUse(): void {
    this.kept.forEach((loan, i) => {
      if (i >= this.#refreshed || loan.bytes.length <= REFRESH_LIMIT) loan.refresh();
    });
    this.#refreshed = this.kept.length;
  }

  returnKept(): void {
    for (const loan of this.kept.splice(0)) loan.end();
    this.keptStrings.clear();
    this.#refreshed = 0;
  }

  release(): void {
    this.returnKept();
    if (this.giveAway) return this.giveAway();
    for (const { address, size } of this.#blocks.values()) this.#memory.release(address, size);
    this.#blocks.clear();
  }
}
