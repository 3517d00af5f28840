// One call between C and the library, in either direction.
import { misuse } from '../runtime/arguments.js';
import { quietly } from '../runtime/error-queue.js';
import { fromUtf8 } from '../runtime/platform.js';
import { Belongings } from './belongings.js';
import type { Handle } from './handles.js';
import type { JsFunction, Link, WasmFunction } from './link.js';
import { Loan } from './loan.js';
import type { Memory, Raw, Slot } from './memory.js';

/** How the values of one C type cross. */
export interface CType<T = unknown> {
  readonly slot: Slot;
  /** Whether it depends on other arguments, and so is converted after them. */
  readonly isLate?: boolean;
  /** Whether it is the `...` of a prototype, which gives any number of arguments. */
  readonly isRest?: boolean;
  toJs(raw: Raw, at: Crossing): T;
  toC(value: T, at: Crossing): Raw;
}

export interface Signature {
  /** Null for `void`. */
  result: CType | null;
  names: string[];
  types: CType[];
  /** The indexes of the arguments, with the late ones last. */
  order: number[];
  isVariadic: boolean;
}

/** One of the table's expressions. An argument that is not converted yet is its raw pointer. */
export type Expression<T> = (args: never[], at: Crossing) => T;

/** What messages call the value that a function returns. */
export const RESULT = 'the result';

export class Crossing {
  readonly link: Link;
  readonly memory: Memory;
  readonly fn: string;
  readonly isCallback: boolean;
  /** The argument that is being converted. */
  name = '';
  args: unknown[] = [];
  result: unknown;
  /** The objects of the call, in order, and then the one that it returned. */
  readonly handles: Handle[] = [];
  readonly #afterwards: [name: string, work: () => void][] = [];
  readonly #cleanups: (() => void)[] = [];

  constructor(link: Link, fn: string, isCallback: boolean) {
    this.link = link;
    this.memory = link.memory;
    this.fn = fn;
    this.isCallback = isCallback;
  }

  /** Stops the program, for what is wrong with the present argument. */
  fault(problem: string, type: new (message: string) => Error = TypeError): never {
    misuse(this.fn, this.name, problem, type);
  }

  /** Does `work` for the present argument once the other side has returned. */
  after(work: () => void): void {
    this.#afterwards.push([this.name, work]);
  }

  /** Does `work` at the end, even of a call that throws. */
  cleanUp(work: () => void): void {
    this.#cleanups.push(work);
  }

  /** Returns the address in a pointer, provided that `length` bytes from there are in memory. */
  inside(pointer: Raw, length: number): number {
    const address = (pointer as number) >>> 0;
    if (address + length <= this.memory.bytes.length) return address;
    const place = `${length} byte${length === 1 ? '' : 's'} at 0x${address.toString(16)}`;
    this.fault(`is outside the program's memory: ${place}`, RangeError);
  }

  strlen(pointer: Raw): number {
    const address = this.inside(pointer, 1);
    const end = this.memory.bytes.indexOf(0, address);
    return end < 0 ? this.fault("has no NUL in the program's memory", RangeError) : end - address;
  }

  string(pointer: Raw): string {
    const length = this.strlen(pointer);
    return fromUtf8(this.memory.at((pointer as number) >>> 0, length));
  }

  /** A length. If it cannot be worked out it is 0, and the function itself will say what is amiss. */
  measure(length: Expression<number>): number {
    try {
      return Math.max(0, Math.floor(quietly(() => length(this.args as never[], this)) ?? 0));
    } catch (thrown) {
      if (thrown instanceof TypeError) return 0;
      throw thrown;
    }
  }

  /** Copies a buffer for the time of the call. */
  borrow(pointer: Raw, length: number, isConst: boolean): Loan {
    const loan = new Loan(this.memory, this.inside(pointer, length), length, isConst);
    this.link.loans.push(loan);
    if (!isConst) this.after(() => loan.flush());
    this.cleanUp(() => this.link.loans.pop()?.end());
    return loan;
  }

  /** The loan of a call in progress of which `view` is a part. */
  loanOf(view: Uint8Array): Loan | undefined {
    return this.link.loans.findLast((loan) => loan.addressOf(view) !== undefined);
  }

  /** Memory for the time of the call. */
  scratch(size: number, contents?: Uint8Array): number {
    const address = this.memory.allocate(size, contents);
    this.cleanUp(() => this.memory.release(address, size));
    return address;
  }

  /** What belongs to the call's first object, if it has one. */
  get owner(): Belongings | undefined {
    const handle = this.handles.at(0);
    return handle && (handle.belongings ??= new Belongings(this.memory));
  }

  run<T>(call: (at: this) => T): T {
    const outer = this.link.current;
    this.link.current = this;
    try {
      return call(this);
    } finally {
      this.link.current = outer;
      for (const work of this.#cleanups) work();
      for (const handle of this.handles) {
        if (handle.object.isFreed) this.link.handles.drop(handle);
        else handle.belongings?.afterUse?.();
      }
      this.link.handles.sweep();
    }
  }

  callJs(target: JsFunction, signature: Signature, raw: Raw[]): Raw | undefined {
    const { result, names, types, order, isVariadic } = signature;
    const args: unknown[] = (this.args = raw);
    for (const i of order) {
      this.name = names[i];
      args[i] = types[i].toJs(raw[i], this);
    }
    if (isVariadic) args.push(...(args.pop() as unknown[]));
    this.result = target(...(args as never[]));
    this.name = RESULT;
    const returned = result?.toC(this.result, this);
    this.#finish();
    return returned;
  }

  callC(target: WasmFunction, { result, names, types }: Signature, args: unknown[]): unknown {
    this.args = args;
    const raw = types.map((type, i) => ((this.name = names[i]), type.toC(args[i], this)));
    const returned = target(...raw);
    this.#finish();
    this.name = RESULT;
    return result?.toJs(returned ?? this.fault('is missing: the function returns void'), this);
  }

  #finish(): void {
    for (const [name, work] of this.#afterwards) {
      this.name = name;
      work();
    }
  }
}
