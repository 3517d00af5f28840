// Keys as text, in the layout of OpenSSL's providers.
import { DH } from '../../dh/object.js';
import { groupText, parametersText, unnamedGroupText } from '../../dh/print.js';
import { DSA } from '../../dsa/object.js';
import type { BIO } from '../../encoding/io/bio.js';
import { line, numberField, print } from '../../encoding/text.js';
import type { EVP_PKEY, Key } from '../../evp/pkey/object.js';
import { bitsOf } from '../../evp/pkey/properties.js';
import { numbersText } from '../../rsa/print.js';
import { mustWrite } from './files.js';

/** The most that is shown. Each includes those after it. */
type Shown = 'Private-Key' | 'Public-Key' | 'Parameters';

function describe(key: Key, shown: Shown): string {
  const size = `${bitsOf(key)} bit`;
  const isPrivate = shown === 'Private-Key';
  const pair = (
    { priv_key, pub_key }: DH | DSA,
    privateLabel: string,
    publicLabel: string,
  ): string =>
    numberField(privateLabel, isPrivate ? priv_key : null) + numberField(publicLabel, pub_key);

  if (key instanceof DH) {
    if (shown === 'Parameters') return parametersText(key, 0);
    return (
      line(`DH ${shown}: (${size})`) + pair(key, 'private-key:', 'public-key:') + groupText(key, 0)
    );
  }
  if (key instanceof DSA) {
    const heading = shown === 'Parameters' ? 'DSA-Parameters' : shown;
    return line(`${heading}: (${size})`) + pair(key, 'priv:', 'pub: ') + unnamedGroupText(key, 0);
  }
  return (
    line(`${shown}: (${size}${isPrivate ? ', 2 primes' : ''})`) + numbersText(key, 0, !isPrivate)
  );
}

export function writeText(out: BIO, { key }: EVP_PKEY, shown: Shown): void {
  mustWrite(print('modp', { out }, () => describe(key as Key, shown)));
}
