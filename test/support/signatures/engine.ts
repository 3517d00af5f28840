import { direct } from '../c-table.js';
import { macro } from '../c-types.js';

const ALGORITHMS = ['DH', 'DSA', 'RSA'];
const isolated = new WeakSet();

/**
 * Empties the library's list until the scenario ends. It is then like modp's, and with the "dynamic"
 * engine gone, an unknown id cannot make the library look for a file to load.
 */
function isolateList(library) {
  if (isolated.has(library)) return;
  isolated.add(library);
  const call = (name, e) => direct(name)(library)(e);
  const takeAll = () => {
    const engines = [];
    for (let e; (e = call('ENGINE_get_first')); engines.push(e)) {
      call('ENGINE_remove', e);
    }
    return engines;
  };
  library.api.ENGINE_load_builtin_engines();
  const builtin = takeAll();
  library.cleanups.push(() => {
    // What the scenario left on the list keeps a reference, so that no callback of its runs later.
    takeAll();
    for (const e of builtin) {
      call('ENGINE_add', e);
      library.api.ENGINE_free(e);
    }
    isolated.delete(library);
  });
}

const onList = (library, name) => {
  const call = direct(name)(library);
  return (...args) => (isolateList(library), call(...args));
};

export default {
  ENGINE_add: onList,
  ENGINE_by_id: onList,
  ENGINE_get_first: onList,
  ENGINE_get_last: onList,
  ENGINE_new: macro((api, library) => () => {
    const e = direct('ENGINE_new')(library)();
    // Unregistering only compares addresses, so it is safe for an engine that has been freed.
    library.cleanups.push(() => ALGORITHMS.forEach((name) => api[`ENGINE_unregister_${name}`](e)));
    return e;
  }),
  ENGINE_remove: onList,
};
