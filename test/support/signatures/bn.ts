import { direct } from '../c-table.js';
import { fn, macro, none, ptr } from '../c-types.js';

export default {
  // C needs a real lock.
  BN_MONT_CTX_set_locked: macro((_, library) => (pmont, _lock, ...rest) => {
    const lock = fn(ptr)(library, 'CRYPTO_THREAD_lock_new')();
    library.cleanups.push(() => fn(none, [ptr])(library, 'CRYPTO_THREAD_lock_free')(lock));
    return direct('BN_MONT_CTX_set_locked')(library)(pmont, lock, ...rest);
  }),
};
