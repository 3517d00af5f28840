// What a parameter file is, and whether it is sound.
import * as modp from 'modp';
import { takeErrors, textOf } from '../library.js';
import { newKey } from './key.js';
import { causeOf } from './layout.js';
import { standardName } from './names.js';
import { readParameters, type Parameters } from './read.js';

export type Verdict = 'checking' | 'sound' | 'weak' | 'unusable' | 'unsound' | 'unreadable';

export interface Report {
  verdict: Verdict;
  reasons: string[];
  /** What the user should know besides. */
  notes: string[];
  facts: [label: string, value: string][];
  /** Every number in full. */
  text: string;
  /** The group, if the file has one. */
  group?: { pem: string; name: string | null; needsCleaning: boolean };
}

/** The least that NIST SP 800-131A allows for key agreement. */
const MIN_SECURITY_BITS = 112;
const MIN_MODULUS_BITS = 2048;

function factsOf({ dh, kind, layout }: Parameters, name: string | null): Report['facts'] {
  const [q, g] = [modp.DH_get0_q(dh), modp.DH_get0_g(dh)];
  const size = (number: modp.BIGNUM | null): string =>
    number ? `${modp.BN_num_bits(number)} bits` : 'not given';
  const length = modp.DH_get_length(dh);
  return [
    ['Format', `${kind}, ${layout ? 'PEM' : 'DER'}`],
    ['Group', name ?? 'no standard name'],
    ['Modulus p', size(modp.DH_get0_p(dh))],
    ['Subgroup order q', size(q)],
    ['Generator g', g && modp.BN_num_bits(g) <= 32 ? modp.BN_bn2dec(g) : size(g)],
    ['Private length', length ? `${length} bits` : 'not given'],
  ];
}

function faultsOf(dh: modp.DH): string[] {
  // Past this size nothing can use the group, and the full check would take minutes to say so.
  const isUsable = modp.DH_bits(dh) <= modp.OPENSSL_DH_MAX_MODULUS_BITS;
  if ((isUsable ? modp.DH_check_ex : modp.DH_check_params_ex)(dh)) return [];
  const g = modp.DH_get0_g(dh);
  const mayBeRsa = g && modp.BN_is_word(g, modp.RSA_F4);
  return [
    ...takeErrors(),
    ...(mayBeRsa ? ['With 65537 for g, this may be an RSA public key.'] : []),
  ];
}

function judge(dh: modp.DH): Pick<Report, 'verdict' | 'reasons'> {
  const faults = faultsOf(dh);
  if (faults.length > 0) return { verdict: 'unsound', reasons: faults };

  // DH_check passes a q that is too short for any key.
  using key = newKey(dh);
  if (!key) return { verdict: 'unusable', reasons: takeErrors().slice(0, 1) };

  const security = modp.DH_security_bits(dh);
  if (security < MIN_SECURITY_BITS) {
    const reason = `The numbers are right, but give ${security ? `about ${security}` : 'under 80'} bits of security. For ${MIN_SECURITY_BITS}, p needs ${MIN_MODULUS_BITS} bits, and q and private keys need 224.`;
    return { verdict: 'weak', reasons: [reason] };
  }
  const structure = modp.DH_get0_q(dh)
    ? 'p and q are prime, and g has order q.'
    : 'p is a safe prime, and g is suitable.';
  return {
    verdict: 'sound',
    reasons: [`${structure} That gives about ${security} bits of security.`],
  };
}

function notesOn({ dh, layout }: Parameters, name: string | null): string[] {
  const notes = [];
  if (layout?.obstacle) notes.push(`OpenSSL will not read this as it is: ${layout.obstacle}`);
  if (layout?.others) notes.push(layout.others);
  if (name && modp.DH_bits(dh) < MIN_MODULUS_BITS) {
    notes.push(
      'This prime is widely shared, so one large precomputation would break every exchange that uses it (the Logjam attack)',
    );
  }
  return notes;
}

/** For a group in which `newKey` succeeds. */
function notesOnUse(dh: modp.DH): string[] {
  if (modp.DH_generate_key(dh)) return [];
  const [reason] = takeErrors();
  return [
    `OpenSSL’s genpkey and EVP_PKEY_keygen make keys in this group, but its older DH_generate_key does not: ${reason}`,
  ];
}

/** Reports what the file is at once, and the verdict when the primality tests end. */
export function* inspect(file: Uint8Array): Generator<Report> {
  const parameters = readParameters(file);
  if (!parameters) {
    const cause = causeOf(file);
    const reasons = cause ? [cause] : ['Its contents are not those of a DH group', ...takeErrors()];
    return yield { verdict: 'unreadable', reasons, notes: [], facts: [], text: '' };
  }
  using dh = parameters.dh;
  const name = standardName(dh);
  const description = {
    notes: notesOn(parameters, name),
    facts: factsOf(parameters, name),
    text: textOf(dh, modp.DHparams_print),
    group: { pem: parameters.pem, name, needsCleaning: Boolean(parameters.layout?.obstacle) },
  };
  yield { ...description, verdict: 'checking', reasons: [] };
  const judgement = judge(dh);
  if (['sound', 'weak'].includes(judgement.verdict)) description.notes.push(...notesOnUse(dh));
  yield { ...description, ...judgement };
}
