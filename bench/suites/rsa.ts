// RSA signatures and key generation.
import * as modp from 'modp';
import forge from 'node-forge';
import type { Native, Pointer } from '../native.js';
import { bytesOf, must, randomOf } from '../numbers.js';
import { peersDoing } from '../peers.js';
import { aims, orHalfOfBigint, type Row, type Suite } from '../suite.js';

/** The calls that the rows make, so that each row is written once for modp and for libcrypto. */
interface Library<Rsa> {
  /** A copy of a key. */
  load(key: modp.RSA): Rsa;
  sign(digest: Uint8Array, signature: Uint8Array, rsa: Rsa): number;
  verify(digest: Uint8Array, signature: Uint8Array, rsa: Rsa): number;
  generate(bits: number): Rsa;
  free(rsa: Rsa): void;
}

const { NID_sha256, RSA_F4 } = modp;

const ours: Library<modp.RSA> = {
  load: (key) => must(modp.RSAPrivateKey_dup(key)),
  sign: (digest, signature, rsa) =>
    modp.RSA_sign(NID_sha256, digest, digest.length, signature, modp.ref(0), rsa),
  verify: (digest, signature, rsa) =>
    modp.RSA_verify(NID_sha256, digest, digest.length, signature, signature.length, rsa),
  generate: (bits) => must(modp.RSA_generate_key(bits, RSA_F4)),
  free: modp.RSA_free,
};

const valueOf = (number: modp.BIGNUM | null): bigint => modp.BN_to_bigint(must(number));

function theirs({ func, number }: Native): Library<Pointer> {
  const create = func<Pointer>('void *RSA_new()');
  const setKey = func('int RSA_set0_key(void *, void *, void *, void *)');
  const setFactors = func('int RSA_set0_factors(void *, void *, void *)');
  const setCrt = func('int RSA_set0_crt_params(void *, void *, void *, void *)');
  const sign = func('int RSA_sign(int, void *, unsigned int, void *, void *, void *)');
  const verify = func('int RSA_verify(int, void *, unsigned int, void *, unsigned int, void *)');
  const generate = func<Pointer>('void *RSA_generate_key(int, unsigned long, void *, void *)');
  const copies = (...numbers: (modp.BIGNUM | null)[]): Pointer[] =>
    numbers.map((each) => number(valueOf(each)));
  const length = new Uint32Array(1);
  return {
    load({ n, e, d, p, q, dmp1, dmq1, iqmp }) {
      const rsa = must(create());
      setKey(rsa, ...copies(n, e, d));
      setFactors(rsa, ...copies(p, q));
      setCrt(rsa, ...copies(dmp1, dmq1, iqmp));
      return rsa;
    },
    sign: (digest, signature, rsa) =>
      sign(NID_sha256, digest, digest.length, signature, length, rsa),
    verify: (digest, signature, rsa) =>
      verify(NID_sha256, digest, digest.length, signature, signature.length, rsa),
    generate: (bits) => must(generate(bits, RSA_F4, null, null)),
    free: func('void RSA_free(void *)'),
  };
}

type Work = <Rsa>(library: Library<Rsa>) => () => unknown;

const contenders = (native: Native | null, work: Work): Pick<Row, 'modp' | 'baseline'> => ({
  modp: work(ours),
  baseline: native && work(theirs(native)),
});

async function signatures(native: Native | null, bits: number): Promise<Row[]> {
  const key = ours.generate(bits);
  const [digest, signature] = [bytesOf(randomOf(256)), new Uint8Array(bits / 8)];
  const [n, e, p, q, dmp1, dmq1] = [key.n, key.e, key.p, key.q, key.dmp1, key.dmq1].map(valueOf);
  const base = randomOf(bits - 1);
  must(ours.sign(digest, signature, key));

  const using =
    (operation: 'sign' | 'verify'): Work =>
    (library) => {
      const rsa = library.load(key);
      return () => must(library[operation](digest, signature, rsa));
    };

  return [
    orHalfOfBigint({
      name: `RSA_sign, ${bits} bits`,
      ...contenders(native, using('sign')),
      // The peers use CRT too, but neither blind nor verify.
      peers: await peersDoing([
        { base: base % p, exponent: dmp1, modulus: p },
        { base: base % q, exponent: dmq1, modulus: q },
      ]),
      ...(bits === 2048 && aims(1.3, 1, 2.5)),
    }),
    {
      name: `RSA_verify, ${bits} bits`,
      ...contenders(native, using('verify')),
      peers: await peersDoing([{ base, exponent: e, modulus: n }]),
      ...(bits === 2048 && aims(1.5, 1)),
    },
  ];
}

/** `generateKeyPair` would hand the work to Node's OpenSSL. These steps are forge's own code. */
function forgeGenerates(bits: number): unknown {
  const rsa = forge.pki.rsa as unknown as {
    createKeyPairGenerationState(bits: number, e: number): object;
    stepKeyPairGenerationState(state: object, milliseconds: number): boolean;
  };
  return rsa.stepKeyPairGenerationState(rsa.createKeyPairGenerationState(bits, RSA_F4), 0);
}

const generation = (native: Native | null, bits: number): Row => ({
  name: `RSA_generate_key, ${bits} bits`,
  ...contenders(native, (library) => () => library.free(library.generate(bits))),
  peers: { 'node-forge': () => forgeGenerates(bits) },
  ...aims(1.1, 0.8),
  rounds: 200,
  mean: true,
});

export default {
  inBrowser: true,
  rows: async (native) => [
    ...(await signatures(native, 2048)),
    ...(await signatures(native, 3072)),
    ...(await signatures(native, 4096)),
    generation(native, 2048),
  ],
} satisfies Suite;
