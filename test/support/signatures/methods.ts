// A default method that a scenario sets is put back when it ends.
import { direct } from '../c-table.js';
import { macro } from '../c-types.js';

const restoring = (name, builtin) => ({
  [name]: macro((api, library) => (meth) => {
    const set = direct(name)(library);
    library.cleanups.push(() => set(api[builtin]()));
    set(meth);
  }),
});

export default {
  ...restoring('DH_set_default_method', 'DH_OpenSSL'),
  ...restoring('DSA_set_default_method', 'DSA_OpenSSL'),
  ...restoring('RSA_set_default_method', 'RSA_PKCS1_OpenSSL'),
};
