import { afterCallback, returnsStatus } from '../../runtime/callback.js';
import { raise } from '../../runtime/error-queue.js';
import { ExData } from '../../runtime/ex-data.js';
import { ERR_LIB_ENGINE } from '../../runtime/reasons/common.js';
import { ENGINE_R_FINISH_FAILED } from '../../runtime/reasons/engine.js';
import { Resource } from '../../runtime/resource.js';
import type { AlgorithmName } from '../algorithm.js';
import type { AnyMethod } from '../method.js';

/** An engine's init, finish or destroy function. It returns 1, or 0 for failure. */
export type ENGINE_GEN_INT_FUNC_PTR = (e: ENGINE) => number;

/** Runs a command, with its number, string or other argument. A result above 0 is a success. */
export type ENGINE_CTRL_FUNC_PTR = (
  e: ENGINE,
  cmd: number,
  i: number,
  p: unknown,
  f: (() => void) | null,
) => number;

/** One of an engine's commands, for {@link ENGINE_set_cmd_defns}. */
export interface ENGINE_CMD_DEFN {
  /** From `ENGINE_CMD_BASE` up. */
  cmd_num: number;
  /** The name that {@link ENGINE_ctrl_cmd} takes. */
  cmd_name: string | null;
  /** A description, for people. */
  cmd_desc: string | null;
  /** `ENGINE_CMD_FLAG_*` bits. */
  cmd_flags: number;
}

type KeyLoader = (e: ENGINE, id: string | null, ui: unknown, data: unknown) => Resource | null;

/**
 * A bundle of method tables, made by {@link ENGINE_new}. A structural reference keeps it in being,
 * and a functional one, which includes a structural one, keeps it ready for use.
 */
export class ENGINE extends Resource {
  /** @internal */
  id: string | null = null;
  /** @internal */
  name: string | null = null;
  /** @internal */
  readonly methods: Partial<Record<AlgorithmName, AnyMethod | null>> = {};
  /** @internal */
  readonly hooks: Partial<Record<'init' | 'finish' | 'destroy', ENGINE_GEN_INT_FUNC_PTR | null>> =
    {};
  /** @internal */
  readonly exData: ExData<ENGINE> = new ExData<ENGINE>(this, 'ENGINE');
  /** @internal */
  functionalReferences = 0;
  /** @internal */
  declare flags?: number;
  /** @internal */
  declare ctrl?: ENGINE_CTRL_FUNC_PTR | null;
  /** @internal */
  declare commands?: readonly ENGINE_CMD_DEFN[] | null;
  /** @internal */
  declare loadpriv_f?: KeyLoader | null;
  /** @internal */
  declare loadpub_f?: KeyLoader | null;

  get [Symbol.toStringTag](): 'ENGINE' {
    return 'ENGINE';
  }

  /** @internal Takes a functional reference. The first runs `init`, which may refuse. */
  acquire(): boolean {
    if (this.functionalReferences === 0 && !this.#run('init')) return false;
    this.functionalReferences++;
    this.retain();
    return true;
  }

  /**
   * @internal Drops a functional reference. The last runs `finish`, and if that refuses, the
   * structural reference inside it stays.
   */
  relinquish(): boolean {
    if (this.functionalReferences === 0) return false;
    if (--this.functionalReferences === 0 && !this.#run('finish')) return false;
    this.release();
    return true;
  }

  /** @internal As {@link relinquish}, with C's result and error. */
  finish(): number {
    if (this.relinquish()) return 1;
    raise(ERR_LIB_ENGINE, ENGINE_R_FINISH_FAILED);
    return 0;
  }

  /** @internal */
  protected override destroy(): void {
    this.hooks.destroy?.call(null, this);
    this.exData.notify('ENGINE_free', 'free_func');
  }

  #run(event: 'init' | 'finish'): boolean {
    const hook = this.hooks[event];
    if (!hook) return true;
    const name = `the engine's ${event} function`;
    return afterCallback(`ENGINE_${event}`, name, returnsStatus, hook(this), [this]) !== 0;
  }
}

/** For each algorithm that has had an engine registered: takes a functional reference to its default. */
export const defaultEngines: Partial<Record<AlgorithmName, () => ENGINE | null>> = {};
