// Which of the kernel's two products does the modular arithmetic.
import { forceMontgomery, productInUse } from '../kernel/index.js';
import { misuse } from '../runtime/arguments.js';

/**
 * Says how numbers are multiplied modulo an odd number. An extension. Results are the same either way.
 *
 * @returns `'fma'` if the engine has a fused multiply-add, which is the faster way for moduli of up to
 *   17855 bits. Otherwise, or after {@link BN_set_product}, `'montgomery'`.
 */
export function BN_get_product(): 'fma' | 'montgomery' {
  return productInUse();
}

/**
 * Forces Montgomery's product, which uses no floating point, or with `'auto'` leaves the choice to
 * modp again. An extension. It holds at once, for this thread and the threads that modp starts from it.
 * Until it is called, the environment variable `MODP_PRODUCT` may name the same choice, except on Deno.
 */
export function BN_set_product(product: 'auto' | 'montgomery'): void {
  if (product !== 'auto' && product !== 'montgomery') {
    misuse('BN_set_product', 'product', "must be 'auto' or 'montgomery'");
  }
  forceMontgomery(product === 'montgomery');
}
