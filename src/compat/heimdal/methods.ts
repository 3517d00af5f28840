// hcrypto's two method tables. Programs call their slots directly, so each checks its arguments.
import { BIGNUM, BN_FLG_CONSTTIME } from '../../bn/bignum.js';
import { watching, type BN_GENCB } from '../../bn/gencb.js';
import { BN_rand, BN_RAND_BOTTOM_ANY, BN_RAND_TOP_ONE } from '../../bn/random.js';
import { isAboveOneAndBelow } from '../../bn/range.js';
import { DH, requireDH, type DH_METHOD, type DHWith } from '../../dh/object.js';
import { generatorPower } from '../../ffc/group.js';
import { check } from '../../runtime/arguments.js';
import { wipe } from '../../runtime/bytes.js';
import { quietly } from '../../runtime/error-queue.js';
import { generateParty, isUsableModulus, secretValue, trimmed } from '../core.js';
import { isAcceptable } from './check.js';

/** How many private keys are drawn for one acceptable public key. Only a toy group needs a second. */
const MAX_DRAWS = 10;

/** Whether there is a group to work in. Throws if the object or one of its numbers was freed. */
function hasGroup(fn: string, dh: DH): dh is DHWith<'p' | 'g'> {
  const { p, g } = requireDH(fn, dh);
  return Boolean(p && g && isUsableModulus(p));
}

/** Gives `dh` the pair with this private key, unless a peer would refuse its public key. */
function tryPrivateKey(dh: DHWith<'p' | 'g'>, priv_key: BIGNUM): boolean {
  const pub_key = BIGNUM.fromBytes(generatorPower(dh, priv_key));
  if (!isAcceptable(dh, pub_key)) return false;
  dh.adopt({ pub_key, priv_key });
  return true;
}

function generateKey(dh: DH): number {
  if (!hasGroup('DH_generate_key', dh)) return 0;
  if (dh.priv_key) return Number(tryPrivateKey(dh, dh.priv_key));
  const key = new BIGNUM();
  key.flags |= BN_FLG_CONSTTIME;
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    BN_rand(key, dh.p.bitLength - 1, BN_RAND_TOP_ONE, BN_RAND_BOTTOM_ANY);
    if (tryPrivateKey(dh, key)) return 1;
  }
  key.release();
  return 0;
}

function computeKey(shared_key: Uint8Array, peer_pub_key: BIGNUM, dh: DH): number {
  const fn = 'DH_compute_key';
  check(fn).live(BIGNUM, { peer_pub_key });
  if (!hasGroup(fn, dh) || !dh.pub_key || !dh.priv_key) return -1;
  check(fn).bytes({ shared_key }, dh.p.byteLength);
  if (!isAboveOneAndBelow(peer_pub_key, dh.p)) return -1;
  const padded = secretValue(dh.p, peer_pub_key, dh.priv_key);
  const secret = trimmed(padded);
  shared_key.set(secret);
  wipe(padded, secret);
  return secret.length;
}

function generateParams(dh: DH, prime_len: number, generator: number, cb: BN_GENCB | null): number {
  check('DH_generate_parameters_ex').live(DH, { dh });
  const progress = watching('DH_generate_parameters_ex', cb, dh);
  const made = quietly(() => generateParty(prime_len, generator, progress));
  if (made) dh.adopt({ p: made.p, g: made.g });
  return made ? 1 : 0;
}

export const ltmMethod: DH_METHOD = {
  name: 'hcrypto ltm DH',
  generate_key: generateKey,
  compute_key: computeKey,
  bn_mod_exp: null,
  init: () => 1,
  finish: () => 1,
  flags: 0,
  app_data: null,
  generate_params: generateParams,
};

const nullMethod: DH_METHOD = {
  name: 'hcrypto null DH',
  generate_key: () => 0,
  compute_key: () => 0,
  bn_mod_exp: null,
  init: () => 1,
  finish: () => 1,
  flags: 0,
  app_data: null,
  generate_params: () => 0,
};

/** Returns the built-in method. It has the name of Heimdal's, and runs on modp's kernel. */
export function DH_ltm_method(): Readonly<DH_METHOD> {
  return ltmMethod;
}

/** Returns a method whose three operations do nothing and return 0. */
export function DH_null_method(): Readonly<DH_METHOD> {
  return nullMethod;
}
