// Each way of reaching a function gives the same one. With an argument, `modp/heimdal` loads first.
const first = globalThis.process?.argv[2] && (await import('modp/heimdal'));
const modp = await import('modp');
const heimdal = first || (await import('modp/heimdal'));

const method = modp.RSA_meth_dup(modp.RSA_PKCS1_OpenSSL());
const slots = [modp.RSA_PKCS1_OpenSSL(), modp.DSA_OpenSSL(), modp.DH_OpenSSL()].flatMap(
  Object.values,
);
const isRival = (slot) =>
  typeof slot === 'function' && slot.name in modp && modp[slot.name] !== slot;

console.log(
  JSON.stringify({
    slot: modp.RSA_meth_get_bn_mod_exp(method) === modp.BN_mod_exp_mont,
    rivalSlots: slots.filter(isRival).map(({ name }) => name),
    aliases:
      modp.RSA_PKCS1_SSLeay === modp.RSA_PKCS1_OpenSSL &&
      modp.get_rfc3526_prime_2048 === modp.BN_get_rfc3526_prime_2048,
    unshared: Object.keys(heimdal).filter(
      (name) => name.startsWith('BN_') && heimdal[name] !== modp[name],
    ),
  }),
);
