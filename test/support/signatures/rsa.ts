import { table } from '../c-table.js';

/** The row of each slot's setter, by the slot's name. */
export const SLOTS = Object.fromEntries(
  'pub_enc pub_dec priv_enc priv_dec mod_exp bn_mod_exp init finish sign verify keygen'
    .split(' ')
    .map((slot) => [slot, table.rows.get(`RSA_meth_set_${slot}`)]),
);
