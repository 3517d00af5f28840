// Which DH group a handshake gets.
import { BIGNUM } from '../bn/bignum.js';
import { modulusStrength } from '../bn/strength.js';
import { modpPrime, type ModpSize } from '../bn/well-known.js';
import { DH_security_bits } from '../dh/accessors.js';
import { pkcs3 } from '../dh/formats.js';
import { limitGroupSize } from '../dh/limits.js';
import { dhAlgorithm } from '../dh/method/builtin.js';
import { DH, requireDH } from '../dh/object.js';
import { EVP_PKEY_get0_DH } from '../evp/pkey/bridges.js';
import { concat } from '../runtime/bytes.js';
import { fail, giveUp } from '../runtime/error-queue.js';
import { ERR_LIB_SSL } from '../runtime/reasons/common.js';
import { SSL_R_DH_KEY_TOO_SMALL, SSL_R_MISSING_TMP_DH_KEY } from '../runtime/reasons/ssl.js';
import type { Nullable } from '../runtime/ref.js';
import { withPemText } from './pem.js';
import { bitsForLevel, type Settings, type TmpDhCallback } from './settings.js';

/** The `dh_auto` value that disregards the certificate. */
const AUTO_LEGACY = 2;

export function refuseWeakGroup(securityBits: number, level: number): void {
  // Even level 0 takes no group of under 1024 bits.
  const needed = bitsForLevel(Math.max(level, 1));
  if (securityBits >= needed) return;
  const detail = `the group has ${securityBits} bits of security, and level ${level} needs ${needed}`;
  fail(ERR_LIB_SSL, SSL_R_DH_KEY_TOO_SMALL, detail);
}

/** The MODP group that is as strong as the certificate and the security level. */
function automaticGroup({ identities, securityLevel, dhAuto }: Settings): DH {
  // Only these two types of key can sign a DHE exchange.
  const { key } = identities.rsa ?? identities['rsa-pss'] ?? identities.dsa ?? {};
  const keyBits = dhAuto === AUTO_LEGACY ? 0 : key?.asymmetricKeyDetails?.modulusLength;
  const wanted = Math.max(keyBits ? modulusStrength(keyBits) : 0, bitsForLevel(securityLevel));
  const steps: [strength: number, size: ModpSize][] = [
    [192, 8192],
    [152, 4096],
    [128, 3072],
    [112, 2048],
  ];
  const size = steps.find(([strength]) => wanted >= strength)?.[1] ?? 1024;
  return Object.assign(new DH(dhAlgorithm), {
    p: BIGNUM.fromValue(modpPrime(size)),
    g: BIGNUM.fromValue(2n),
  });
}

type Ask = (callback: TmpDhCallback) => Nullable<DH>;

/** OpenSSL's precedence: the automatic choice, then the parameters that were set, then the callback. */
function chooseGroup(settings: Settings, ask: Ask): DH | null {
  if (settings.dhAuto) return automaticGroup(settings);
  if (settings.dhParameters) return EVP_PKEY_get0_DH(settings.dhParameters) ?? giveUp();
  if (!settings.dhCallback) return null;
  return (
    ask(settings.dhCallback) ??
    fail(ERR_LIB_SSL, SSL_R_MISSING_TMP_DH_KEY, 'the callback returned null')
  );
}

/** The group as Node's `dhparam` option, or undefined if none is set. Gives up on one that will not do. */
export function dhparamFor(fn: string, settings: Settings, ask: Ask): string | undefined {
  const chosen = chooseGroup(settings, ask);
  if (!chosen) return undefined;
  const dh = requireDH(fn, chosen, 'p', 'g');
  limitGroupSize(dh);
  refuseWeakGroup(DH_security_bits(dh), settings.securityLevel);
  // Node 26 passes over X9.42's format in silence. Each key is used once, so q would guard nothing.
  const body = concat(pkcs3.encode(dh));
  return withPemText({ label: pkcs3.label, headers: [], body }, String);
}
