// From a cipher list in OpenSSL's syntax to one that means the same to Node.

const STANDARD_NAME = /\bTLS_(RSA|(?:EC)?DHE_[A-Z]+(?<!PSK)|(?:EC)?DH_anon)_WITH_(\w+)/g;

/** OpenSSL's own name for a suite, which is the only one that it knew before 3.2. */
function ownName(_: string, exchange: string, cipher: string): string {
  const prefix = exchange === 'RSA' ? '' : `${exchange.replace(/(.*)_anon/, 'A$1')}_`;
  const rest = cipher
    .replace(/^([A-Z]+)_(128|256)_/, '$1$2_')
    .replace('_CBC_', '_')
    .replace('3DES_EDE', 'DES_CBC3')
    .replace('CCM_8', 'CCM8')
    .replace('POLY1305_SHA256', 'POLY1305');
  return (prefix + rest).replace('ECDHE_RSA_ARIA', 'ECDHE_ARIA').replaceAll('_', '-');
}

/**
 * Node splits a list at its colons, and takes a part that starts with `TLS_` or `!TLS_` for a suite of
 * TLS 1.3. OpenSSL splits at commas too, so with those the whole list reaches it.
 */
export const listForNode = (list: string): string =>
  list
    .replace(STANDARD_NAME, ownName)
    .replaceAll(':', ',')
    .replace(/^(?=!?TLS_|$)/, ',');
