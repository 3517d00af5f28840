// One C program's connection to the library.
import { misuse } from '../runtime/arguments.js';
import { collectErrors, type QueuedError } from '../runtime/error-queue.js';
import { switchProgram, type Globals } from '../runtime/program.js';
import { Belongings } from './belongings.js';
import { Crossing, type Signature } from './crossing.js';
import { Handles } from './handles.js';
import type { Loan } from './loan.js';
import { Memory, type Host, type Raw } from './memory.js';

export type WasmFunction = (...raw: Raw[]) => Raw | undefined;
export type JsFunction = (...args: never[]) => unknown;

/** One of `modp/c/functions`: a function of the library, described so that C can call it. */
export type CFunction = () => object;

/** What a {@link CFunction} gives. */
export interface Description {
  name: string;
  target: JsFunction;
  signature: Signature;
}

export class Link {
  readonly memory: Memory;
  readonly handles = new Handles();
  /** What lives as long as the program does. */
  readonly statics: Belongings;
  /** The buffers of the calls in progress. */
  readonly loans: Loan[] = [];
  /** The innermost call in progress. */
  current: Crossing | null = null;
  readonly #globals: Globals = new Map();
  readonly #errors: QueuedError[] = [];
  readonly #state = new Map<unknown, unknown>();
  #callbacks = 0;

  constructor(host: Host) {
    this.memory = new Memory(host);
    this.statics = new Belongings(this.memory);
  }

  /** What `create` made for this program, which it does once for each `key`. */
  state<T>(create: () => T, key: unknown = create): T {
    if (!this.#state.has(key)) this.#state.set(key, create());
    return this.#state.get(key) as T;
  }

  /** The import that stands for one of `modp/c/functions`. */
  bind(describe: CFunction): WasmFunction {
    return this.serve(describe() as Description);
  }

  /** Makes a function of the library callable from C. */
  serve({ name, target, signature }: Description): WasmFunction {
    return (...raw) => {
      const call = (): Raw | undefined =>
        new Crossing(this, name, false).run((at) => at.callJs(target, signature, raw));
      // In a callback, C works for whoever called it, who is to see its errors.
      if (this.#callbacks > 0) return call();
      const previous = switchProgram(this.#globals);
      try {
        return collectErrors(this.#errors, call);
      } finally {
        switchProgram(previous);
      }
    };
  }

  /** Makes a C function callable from the library. `name` is for messages. */
  callback(name: string, target: WasmFunction, signature: Signature): JsFunction {
    return (...args) => {
      this.#callbacks++;
      try {
        return new Crossing(this, name, true).run((at) => at.callC(target, signature, args));
      } finally {
        this.#callbacks--;
      }
    };
  }

  readonly pointerTo = (object: object | null): number => {
    if (object == null) return 0;
    if (typeof object !== 'object')
      misuse('pointerTo', 'object', 'must be an object of the library');
    if ((object as { isFreed?: boolean }).isFreed)
      misuse('pointerTo', 'object', 'was already freed');
    return this.handles.issue(object).pointer;
  };

  readonly objectAt = <T>(pointer: number, type?: string): T | null => {
    if (!Number.isInteger(pointer)) misuse('objectAt', 'pointer', 'must be an integer');
    const problem = pointer && this.handles.problemWith(pointer >>> 0, type);
    if (problem) misuse('objectAt', 'pointer', problem);
    return (this.handles.get(pointer >>> 0)?.object ?? null) as T | null;
  };
}
