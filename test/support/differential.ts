// Runs a scenario, `(api) => observations`, on modp and on real libcrypto, and compares the two.
import * as modp from 'modp';
import { libcrypto } from './libcrypto.js';
import { libcryptoHas } from './versions.js';

function observe(api, scenario) {
  api.ERR_clear_error();
  try {
    return { observed: scenario(api), errorLeft: firstError(api) };
  } finally {
    while (api !== modp && libcrypto.cleanups.length > 0) libcrypto.cleanups.pop()();
  }
}

/** Expects the same observations from both, and the same first error left over. Returns modp's. */
export function expectAgreement(scenario) {
  const real = observe(libcrypto.api, scenario);
  const ours = observe(modp, scenario);
  expect(real.observed).toBeDefined();
  expect(ours).toEqual(real);
  return ours.observed;
}

/** Jest's `test`, skipped if the library under comparison lacks `needs`, an entry of versions.ts. */
export const testNeeding = (needs) => (!needs || libcryptoHas(needs) ? test : test.skip);

/** Declares a test of {@link expectAgreement}. */
export function agrees(name, scenario, { needs } = {}) {
  testNeeding(needs)(name, () => void expectAgreement(scenario));
}

/** Empties the error queue, and returns its codes as lines of text. */
export function allErrors(api) {
  const lines = [];
  for (let code; (code = api.ERR_get_error());) lines.push(libcrypto.api.ERR_error_string(code));
  return lines;
}

/** Empties the error queue, and returns its first error, or null. */
export const firstError = (api) => allErrors(api)[0] ?? null;

/** A call's result with the first error that it queued: `outcome(api, api.DH_generate_key(dh))`. */
export const outcome = (api, result) => ({ result, error: firstError(api) });
