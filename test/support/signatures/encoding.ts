import koffi from 'koffi';
import { fn, int, long, macro, ptr, readBytes, refTo, str } from '../c-types.js';

const target = refTo(ptr);
const libc = koffi.load(null);
const stdio = (result, params) => (library, name) =>
  fn(result, params)({ ...library, raw: (...signature) => libc.func(...signature) }, name);

/** A macro over BIO_ctrl: `argumentsOf` gives the `long` and the pointer, which has type `last`. */
const control = (command, last = ptr, argumentsOf = () => [0, null]) =>
  macro((_, library) => {
    const ctrl = fn(long, [ptr, int, long, last])(library, 'BIO_ctrl');
    return (bio, ...rest) => ctrl(bio, command, ...argumentsOf(...rest));
  });

/** The `_bio` and `_fp` forms of `d2i_` and `i2d_` that are macros over `ASN1_d2i_bio` and its kin. */
function derStreams(name) {
  const addressOf = (library, symbol) => library.symbol(`${symbol}_${name}`);
  const forms = ['bio', 'fp'].flatMap((form) => [
    [
      `d2i_${name}_${form}`,
      macro(
        (_, library) => (input, a) =>
          fn(ptr, [ptr, ptr, ptr, target])(library, `ASN1_d2i_${form}`)(
            null,
            addressOf(library, 'd2i'),
            input,
            a,
          ),
      ),
    ],
    [
      `i2d_${name}_${form}`,
      macro(
        (_, library) => (output, x) =>
          fn(int, [ptr, ptr, ptr])(library, `ASN1_i2d_${form}`)(
            addressOf(library, 'i2d'),
            output,
            x,
          ),
      ),
    ],
  ]);
  return Object.fromEntries(forms);
}

export default {
  ...derStreams('DHparams'),
  ...derStreams('DHxparams'),
  ...derStreams('DSAparams'),
  BIO_eof: control(2),
  BIO_flush: control(11),
  BIO_get_mem_data: macro((_, library) => (bio, pp) => {
    const start = { value: null };
    const length = control(3, target, () => [0, start])(library)(bio);
    if (pp) pp.value = readBytes(start.value, length);
    return length;
  }),
  BIO_pending: control(10),
  BIO_read_filename: control(108, str, (name) => [3, name]),
  BIO_reset: control(1),
  BIO_set_fp: control(106, ptr, (fp, flags) => [flags, fp]),
  fclose: stdio(int, [ptr]),
  fopen: stdio(ptr, [str, str]),
};
