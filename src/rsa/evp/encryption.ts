// EVP's RSA encryption. The method's slots know OAEP only with SHA-1, so it is done around them.
import type { Encryption } from '../../key/key-type.js';
import { aCount, aDigest, someBytes } from '../../key/settings.js';
import { select } from '../../runtime/constant-time.js';
import { giveUp } from '../../runtime/error-queue.js';
import { withSecrets } from '../../runtime/wiping.js';
import { RSA_size } from '../accessors.js';
import {
  RSA_NO_PADDING,
  RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING,
  RSA_PKCS1_OAEP_PADDING,
  RSA_PKCS1_PADDING,
} from '../constants.js';
import type { RSA } from '../object.js';
import { RSA_private_decrypt, RSA_public_encrypt } from '../operations.js';
import { decodeOaep, encodeOaep, type OaepOptions } from '../padding/oaep.js';
import { paddingName, readPadding } from './signing.js';

type EncryptionSettings = OaepOptions & {
  readonly padding: number;
  readonly rejectsImplicitly: number;
};

export const rsaEncryption: Encryption<RSA, Readonly<EncryptionSettings>> = {
  initial: () => ({ padding: RSA_PKCS1_PADDING, rejectsImplicitly: 1 }),
  table: {
    digest: { field: 'md', ...aDigest },
    'pad-mode': {
      field: 'padding',
      kind: 'text',
      read: (param) => readPadding(param, { oaep: RSA_PKCS1_OAEP_PADDING }),
    },
    'mgf1-digest': { field: 'mgf1', ...aDigest },
    'oaep-label': { field: 'label', ...someBytes },
    'implicit-rejection': { field: 'rejectsImplicitly', ...aCount },
  },
  oldNames: {
    rsa_mgf1_md: ['mgf1-digest'],
    rsa_oaep_label: ['hexoaep-label'],
    rsa_oaep_md: ['digest'],
    rsa_padding_mode: ['pad-mode'],
    rsa_pkcs1_implicit_rejection: ['implicit-rejection'],
  },
  report({ padding, md, mgf1, label, rejectsImplicitly }, asText) {
    const name = md?.fetchedName ?? (padding === RSA_PKCS1_OAEP_PADDING ? 'SHA1' : '');
    return {
      digest: name,
      'pad-mode': asText ? paddingName(padding) : padding,
      'mgf1-digest': mgf1?.fetchedName ?? name,
      'oaep-label': label ?? new Uint8Array(0),
      'implicit-rejection': rejectsImplicitly,
    };
  },

  encrypt: (rsa, settings, from, to, length) =>
    withSecrets((secret) => {
      const isOaep = settings.padding === RSA_PKCS1_OAEP_PADDING;
      const input = isOaep ? secret(encodeOaep(RSA_size(rsa), from, settings)) : from;
      const written = RSA_public_encrypt(
        input.length,
        input,
        to,
        rsa,
        isOaep ? RSA_NO_PADDING : settings.padding,
      );
      if (written < 0) return written;
      length.value = written;
      return 1;
    }),

  decrypt(rsa, settings, from, to, length) {
    const { padding, rejectsImplicitly } = settings;
    const isExplicit = padding === RSA_PKCS1_PADDING && !rejectsImplicitly;
    const written =
      padding === RSA_PKCS1_OAEP_PADDING
        ? withSecrets((secret) => {
            const block = secret(new Uint8Array(RSA_size(rsa)));
            if (RSA_private_decrypt(from.length, from, block, rsa, RSA_NO_PADDING) !== block.length)
              giveUp();
            return decodeOaep(to, block, settings);
          })
        : RSA_private_decrypt(
            from.length,
            from,
            to,
            rsa,
            isExplicit ? RSA_PKCS1_NO_IMPLICIT_REJECT_PADDING : padding,
          );
    // Whether the padding was good is a secret until the caller looks.
    const failed = written >> 31;
    length.value = select(failed, length.value, written);
    return select(failed, 0, 1);
  },
};
