// The state that C keeps in global variables. JavaScript has one copy of it, and each compiled C
// program that is linked to the library has its own.

/** One program's copy of each variable. */
export type Globals = Map<object, unknown>;

let current: Globals = /* @__PURE__ */ new Map();

/** Declares a global variable. The function that it returns gives the running program's copy. */
export function perProgram<T>(create: () => T): () => T {
  return () => {
    if (!current.has(create)) current.set(create, create());
    return current.get(create) as T;
  };
}

/** Makes `globals` those of the running program, and returns the ones to switch back to. */
export function switchProgram(globals: Globals): Globals {
  const previous = current;
  current = globals;
  return previous;
}
