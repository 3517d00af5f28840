// Linking a module that was compiled for WASI.
import { check, isBytes } from '../runtime/arguments.js';
import { Link, type CFunction } from './link.js';
import type { Host } from './memory.js';
import { defaultWasi, type Wasi } from './wasi.js';

/** The ways in which JavaScript and a C program pass objects, such as keys, to each other. */
export interface Objects {
  /**
   * Returns the program's pointer to an object, or 0 for null. No reference is added: JavaScript
   * still frees the object, unless the C function takes it over.
   */
  pointerTo(object: object | null): number;
  /**
   * Returns the object behind one of the program's pointers, or null for 0. No reference is added.
   * It throws a `TypeError` for a freed or foreign pointer, and for one that is not to a `type`,
   * such as `'EVP_PKEY'`.
   */
  objectAt<T>(pointer: number, type?: string): T | null;
}

/** A C program or library that {@link link} has made ready. */
export interface Program<Exports = Record<string, (...args: number[]) => number>> extends Objects {
  /** The C functions that the module exports, with `malloc` and `free`. */
  readonly exports: Exports;
  /** The program's memory. Its `buffer` is replaced when the heap grows, so read that after each call. */
  readonly memory: WebAssembly.Memory;
  /** Runs `main`, and returns the exit status. A library has no `main`, and is started already. */
  run(): number;
}

/** The settings of {@link link}. */
export interface LinkOptions {
  /** The program's `argv`, starting with its name. It is not used if `wasi` is given. */
  args?: readonly string[];
  /**
   * The program's system: a `WASI` object from `node:wasi`, from `@bjorn3/browser_wasi_shim`, or one
   * like them. Without it the program has no files, and its standard streams are the process's on
   * Node and the console elsewhere.
   */
  wasi?: Wasi;
  /** Any further imports of the module. */
  imports?: WebAssembly.Imports;
}

/** A compiled module, its bytes, or the response that has them. */
export type WasmSource = WebAssembly.Module | BufferSource | Response;

const REBUILD = 'build it with the flags of "modp config --cflags" and "modp config --libs"';
const NOT_EMCC = 'If emcc wrote it, import the .mjs beside it instead';

async function compile(source: WasmSource): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  const response = source as Partial<Response> | null;
  if (response?.ok === false) throw new Error(`cannot fetch ${response.url}: ${response.status}`);
  const bytes = response?.arrayBuffer ? await response.arrayBuffer() : source;
  const hasBytes = (value: unknown): boolean => isBytes(value) || 'byteLength' in Object(value);
  check('link').that('a module, its bytes or a Response', hasBytes, { source: bytes });
  return WebAssembly.compile(bytes as BufferSource).catch((cause: Error) => {
    throw new Error(`not a valid WebAssembly module (${cause.message.replace(/^\S+\(\): /, '')})`);
  });
}

function hostOf({ exports }: WebAssembly.Instance): Host {
  const memory = exports.memory as WebAssembly.Memory;
  const table = exports.__indirect_function_table as WebAssembly.Table;
  const heap = exports.modp_heap as WebAssembly.Global | undefined;
  const pointers = heap ? new Uint32Array(memory.buffer, heap.value, 2) : [];
  const [malloc, free] = Array.from(pointers, (index) => table.get(index));
  return { memory, table, malloc, free };
}

/**
 * Links C that was compiled for WASI, with the flags of `modp config`, to the library. Each call makes
 * a new instance, with its own pointers, error queue, engines and default methods.
 *
 * @param functions All of `modp/c/functions`; or, so that a bundler drops the rest, the module that
 * `modp config --functions app.wasm` prints.
 * @returns The program. It rejects if the module is invalid or needs a function that is not given.
 */
export async function link<Exports = Program['exports']>(
  source: WasmSource | PromiseLike<WasmSource>,
  functions: Readonly<Record<string, CFunction>>,
  options: LinkOptions = {},
): Promise<Program<Exports>> {
  check('link').that('an object', (value) => typeof value === 'object', { functions, options });
  const module = await compile(await source);
  const exported = WebAssembly.Module.exports(module).map(({ name }) => name);
  const wanted = WebAssembly.Module.imports(module);
  const wasi = options.wasi ?? defaultWasi(options.args ?? ['main']);
  const host = {} as Host;
  const connection = new Link(host);
  const modp: WebAssembly.ModuleImports = {};
  const imports: WebAssembly.Imports = {
    wasi_snapshot_preview1: wasi.wasiImport as WebAssembly.ModuleImports,
    ...options.imports,
    modp,
  };
  for (const { module: from, name } of wanted) {
    if (from === 'modp' && Object.hasOwn(functions, name))
      modp[name] = connection.bind(functions[name]);
    else if (from === 'modp')
      throw new Error(`the module needs ${name}, which is not among the functions given`);
    else if (!imports[from]?.[name])
      throw new Error(`the module needs ${from}.${name}: ${REBUILD}. ${NOT_EMCC}`);
  }
  const needed = ['modp_heap', '__indirect_function_table'];
  const missing = ['memory', ...(Object.keys(modp).length > 0 ? needed : [])].find(
    (name) => !exported.includes(name),
  );
  if (missing) throw new Error(`the module does not export ${missing}: ${REBUILD}`);

  const instance = await WebAssembly.instantiate(module, imports);
  Object.assign(host, hostOf(instance));
  const hasMain = exported.includes('_start');
  if (!hasMain) wasi.initialize(instance as never);
  let hasRun = false;
  return {
    exports: instance.exports as Exports,
    memory: host.memory,
    pointerTo: connection.pointerTo,
    objectAt: connection.objectAt,
    run() {
      if (!hasMain) throw new Error('the module is a library: it has no main');
      if (hasRun) throw new Error('the program has run already: link it again');
      hasRun = true;
      return wasi.start(instance as never) ?? 0;
    },
  };
}

/**
 * Links a module that Emscripten has compiled. The JavaScript that `emcc` writes calls this, and a
 * program has no need to.
 */
export function linkEmscripten(host: Host): Objects & { bind(fn: CFunction): unknown } {
  return new Link(host);
}
