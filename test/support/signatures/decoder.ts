// A decoder's context keeps the place for its result, which later calls fill.
import koffi from 'koffi';
import { direct } from '../c-table.js';
import { fn, int, keep, keptStr, ptr, str } from '../c-types.js';

const targets = new Map();

const filling = (library, name) => {
  const call = direct(name)(library);
  return (ctx, ...args) => {
    const [ref, cell] = targets.get(ctx);
    const result = call(ctx, ...args);
    ref.value = koffi.decode(cell, 'void *') ?? ref.value;
    return result;
  };
};

export default {
  OSSL_DECODER_CTX_new_for_pkey(library, name) {
    const call = fn(ptr, [ptr, keptStr, keptStr, str, int, ptr, str])(library, name);
    return (ref, ...args) => {
      const cell = keep(new Uint8Array(8));
      const ctx = call(cell, ...args);
      targets.set(ctx, [ref, cell]);
      return ctx;
    };
  },
  OSSL_DECODER_from_bio: filling,
  OSSL_DECODER_from_data: filling,
  OSSL_DECODER_from_fp: filling,
};
