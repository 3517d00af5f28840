// Objects that a test runner must tell apart, or must not, without showing the secrets in them.

/** Two odd numbers, which serve as every private number. */
export const SECRETS = [0xe3c9a1d57b42f68e19d3b7a5c4f2186dn, 0xd7b5e29c48a3f61d2e9c7b53a8f4d1ebn];

const bytesOf = (value) => Uint8Array.from(value.toString(16).match(/../g), (x) => parseInt(x, 16));

/** Whether `text` has a secret in decimal, in hex, or as a list of bytes in either order. */
export function showsSecret(text) {
  const plain = text
    .replace(/\[\d+m|"\d+":/g, '')
    .replace(/[^\da-f]/gi, '')
    .toLowerCase();
  return SECRETS.some((secret) => {
    const orders = [bytesOf(secret), bytesOf(secret).reverse()].map((bytes) => [
      ...bytes.slice(0, 6),
    ]);
    const forms = orders.flatMap((bytes) => [
      bytes.join(''),
      bytes.map((x) => x.toString(16)).join(''),
    ]);
    return [`${secret}`.slice(0, 16), ...forms].some((form) => plain.includes(form));
  });
}

/** For each type, a function that makes an object around a secret. */
export function makers(modp) {
  const number = modp.BN_from_bigint;
  const fromBytes = (value) => modp.BN_bin2bn(bytesOf(value), 16, null);
  const DH = (secret) => {
    const dh = modp.DH_new_by_nid(modp.NID_ffdhe2048);
    dh.priv_key = number(secret);
    return dh;
  };
  return {
    BIGNUM: fromBytes,
    DH,
    DSA: (secret) => Object.assign(modp.DSA_new(), { priv_key: number(secret) }),
    RSA: (secret) => Object.assign(modp.RSA_new(), { n: number(3233n), d: number(secret) }),
    DSA_SIG: (secret) => Object.assign(modp.DSA_SIG_new(), { r: number(1n), s: fromBytes(secret) }),
    EVP_PKEY(secret) {
      const pkey = modp.EVP_PKEY_new();
      modp.EVP_PKEY_assign_DH(pkey, DH(secret));
      return pkey;
    },
    BN_MONT_CTX(secret) {
      const mont = modp.BN_MONT_CTX_new();
      modp.BN_MONT_CTX_set(mont, fromBytes(secret), modp.BN_CTX_new());
      return mont;
    },
    BIO: (secret) => modp.BIO_new_mem_buf(bytesOf(secret), 16),
  };
}

/** What a comparison that must fail has to say, with all that a reporter might print of it. */
export function failureOf(compare) {
  try {
    compare();
  } catch (error) {
    return error;
  }
  throw new Error('the comparison passed');
}
