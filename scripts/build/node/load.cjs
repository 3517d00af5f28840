// Loads the parts of build/node. The build appends `exports.sources`.
'use strict';

/** @typedef {(...args: unknown[]) => unknown} Callable */

/** For each part and each outside module, a function that requires it. @type {Record<string, Callable>} */
exports.sources = {};
/**
 * Each part's exports. Node's own cache cannot be trusted to run a part once: a test runner may empty
 * it, and a part that loaded later would then bring a second copy of all state.
 * @type {Record<string, Record<string | symbol, unknown>>}
 */
const loaded = {};
/** What each public name was declared as. @type {Record<string, unknown>} */
const declared = Object.create(null);
/** What a program knows by each public name: that, or a stand-in. @type {Record<string, unknown>} */
const published = Object.create(null);

/** @type {(name: string, value: unknown) => unknown} */
function publish(name, value) {
  declared[name] = value;
  return (published[name] ??= value);
}

/** Runs a part, once, and returns its exports. @param {string} part */
function load(part) {
  if (loaded[part]) return loaded[part];
  const run = /** @type {Callable} */ (exports.sources[part]());
  run((loaded[part] = {}), requireLazily, publish);
  return loaded[part];
}

/** A part's `require`. Another part is loaded when one of its exports is first read. @param {string} path */
function requireLazily(path) {
  if (!path.startsWith('./')) return exports.sources[path]();
  /** @type {ProxyHandler<object>} */
  const firstRead = { get: (_, name, members) => Object.setPrototypeOf(members, load(path))[name] };
  return Object.create(loaded[path] ?? new Proxy({}, firstRead));
}

/** A public name's value, which is a stand-in unless `part` was loaded first. @type {(part: string, name: string) => unknown} */
function member(part, name) {
  /** @type {Callable | undefined} */
  let target;
  // The object gives the function its name, and is quicker to make without a prototype.
  return (published[name] ??= {
    __proto__: null,
    [name]: (/** @type {unknown[]} */ ...args) =>
      (target ??= /** @type {Callable} */ (load(part) && declared[name]))(...args),
  }[name]);
}

exports.load = load;
exports.member = member;
