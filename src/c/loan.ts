import { wipe } from '../runtime/bytes.js';
import type { Memory } from './memory.js';

/**
 * A copy of a C buffer, for the library to work on. A view would not do: it dies if the memory grows
 * during a callback.
 */
export class Loan {
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly #memory: Memory;
  /** What the copy held when it last agreed with C. A buffer that is only read needs none. */
  readonly #agreed: Uint8Array | null;

  constructor(memory: Memory, address: number, length: number, isConst: boolean) {
    this.#memory = memory;
    this.address = address;
    this.bytes = memory.at(address, length).slice();
    this.#agreed = isConst ? null : this.bytes.slice();
  }

  /** Takes in what C has written. */
  refresh(): void {
    this.bytes.set(this.#memory.at(this.address, this.bytes.length));
    this.#agreed?.set(this.bytes);
  }

  /**
   * Gives C the bytes that the library has changed, in constant time. The others must stay as they
   * are: a length is only a bound, so they may belong to a neighbour that has changed since.
   */
  flush(): void {
    const [bytes, agreed] = [this.bytes, this.#agreed];
    if (!agreed) return;
    const target = this.#memory.at(this.address, bytes.length);
    for (let i = 0; i < bytes.length; i++) {
      const changed = -(bytes[i] ^ agreed[i]) >> 8;
      target[i] ^= (target[i] ^ bytes[i]) & changed;
    }
    agreed.set(bytes);
  }

  /** Where C has `view`, if that is a part of this copy. */
  addressOf(view: Uint8Array): number | undefined {
    return view.buffer === this.bytes.buffer ? this.address + view.byteOffset : undefined;
  }

  end(): void {
    wipe(this.bytes, this.#agreed);
  }
}
