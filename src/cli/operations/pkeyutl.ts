// modp pkeyutl
import type { BIO } from '../../encoding/io/bio.js';
import { annotatedDump } from '../../encoding/text.js';
import * as evp from '../../evp/index.js';
import type { EVP_PKEY, EVP_PKEY_CTX } from '../../evp/index.js';
import { wipe } from '../../runtime/bytes.js';
import { giveUp } from '../../runtime/error-queue.js';
import { withSecrets } from '../../runtime/wiping.js';
import { stop, UsageError, type Command } from '../command.js';
import { readInput } from '../input.js';
import { readPublicKey } from '../keys/files.js';
import { passwordOf, SOURCES, type Password } from '../keys/passwords.js';
import { applySettings } from '../keys/settings.js';
import type { Arguments } from '../options.js';
import { OWNER_ONLY, withOutput, write } from '../output.js';
import { ENGINE_OPTION, RAND_OPTION } from '../set-up.js';
import { KEYFORM_OPTION, keyFor } from './key.js';
import { digestNamed, signFile, verifyFile } from './message.js';
import { reportVerdict, resultOf } from './results.js';

const OPTIONS = {
  sign: { help: 'Sign a digest, or with -rawin a message (the default)' },
  verify: { help: 'Verify the signature in -sigfile' },
  verifyrecover: { help: 'Recover what an RSA signature signs' },
  encrypt: { help: 'Encrypt a short message with an RSA key' },
  decrypt: { help: 'Decrypt one' },
  derive: { help: 'Derive a Diffie-Hellman secret with -peerkey' },
  in: { value: 'file', help: 'Read the input from this file, not from standard input' },
  rev: { help: 'Reverse the bytes of the input' },
  rawin: { help: 'Hash the input before signing or verifying' },
  digest: { value: 'name', help: 'Hash it with this digest (default: sha256); implies -rawin' },
  sigfile: { value: 'file', help: 'The signature to verify' },
  inkey: { value: 'file', help: 'Our private key' },
  pubin: { help: 'That key is a public one' },
  keyform: KEYFORM_OPTION,
  passin: { value: 'source', help: `Its password: ${SOURCES}` },
  peerkey: { value: 'file', help: "The peer's public key, which is checked" },
  peerform: { value: 'PEM|DER', help: 'Accept only this encoding of it' },
  pkeyopt: { value: 'name:value', help: 'A setting, such as rsa_padding_mode:oaep or pad:1' },
  out: { value: 'file', help: 'Write to this file, which has mode 600 if it holds a secret' },
  hexdump: { help: 'Write a hex dump' },
  rand: RAND_OPTION,
  engine: ENGINE_OPTION,
};

type Name = keyof typeof OPTIONS;

const STARTS = {
  sign: evp.EVP_PKEY_sign_init,
  verify: evp.EVP_PKEY_verify_init,
  verifyrecover: evp.EVP_PKEY_verify_recover_init,
  encrypt: evp.EVP_PKEY_encrypt_init,
  decrypt: evp.EVP_PKEY_decrypt_init,
  derive: evp.EVP_PKEY_derive_init,
};

/** The operations that turn the input into bytes. */
const TRANSFORMS = {
  sign: evp.EVP_PKEY_sign,
  verifyrecover: evp.EVP_PKEY_verify_recover,
  encrypt: evp.EVP_PKEY_encrypt,
  decrypt: evp.EVP_PKEY_decrypt,
};

type Operation = keyof typeof STARTS;

/** The options that only some operations take. */
const ONLY_FOR: Partial<Record<Name, Operation[]>> = {
  pubin: ['verify', 'verifyrecover', 'encrypt'],
  rawin: ['sign', 'verify'],
  digest: ['sign', 'verify'],
  sigfile: ['verify'],
  peerkey: ['derive'],
};

const NEEDS: Partial<Record<Operation, Name>> = { verify: 'sigfile', derive: 'peerkey' };

/** More than the longest digest is surely a message, which DSA would cut short in silence. */
const MAX_DIGEST_SIZE = 64;

const hashesInput = (args: Arguments<Name>): boolean => args.has('rawin') || args.has('digest');

function operationOf(args: Arguments<Name>): Operation {
  const operation = args.lastOf(...(Object.keys(STARTS) as Operation[])) ?? 'sign';
  for (const [name, operations] of Object.entries(ONLY_FOR)) {
    if (args.has(name as Name) && !operations.includes(operation)) {
      throw new UsageError(`-${name} is only for -${operations.join(' or -')}`);
    }
  }
  for (const name of ['inkey', NEEDS[operation]] as const) {
    if (name && !args.has(name)) throw new UsageError(`-${operation} needs -${name}`);
  }
  if (args.has('rev') && hashesInput(args)) throw new UsageError('-rev cannot go with -rawin');
  return operation;
}

interface Job {
  readonly args: Arguments<Name>;
  readonly operation: Operation;
  readonly key: EVP_PKEY;
  readonly passin: Password;
}

/** Bytes, or for `-verify` whether the signature is good. */
type Outcome = Uint8Array | boolean;

const signatureIn = (args: Arguments<Name>): Uint8Array => readInput(args.value('sigfile')).bytes;

function onMessage({ args, operation, key }: Job): Outcome {
  const scheme = { key, md: digestNamed(args.value('digest')), settings: args.values('pkeyopt') };
  return operation === 'sign'
    ? signFile(scheme, args.value('in')).signature
    : verifyFile(scheme, args.value('in'), signatureIn(args)) === 1;
}

function derive(ctx: EVP_PKEY_CTX, { args, passin }: Job): Uint8Array {
  using peer = readPublicKey(readInput(args.value('peerkey'), args.encoding('peerform')), passin);
  if (evp.EVP_PKEY_derive_set_peer(ctx, peer) <= 0) stop("the peer's key is refused");
  return resultOf('derive the secret', (out, length) => evp.EVP_PKEY_derive(ctx, out, length));
}

function perform(job: Job): Outcome {
  const { args, operation, key } = job;
  if (hashesInput(args)) return onMessage(job);
  using ctx = evp.EVP_PKEY_CTX_new(key) ?? giveUp();
  if (STARTS[operation](ctx) <= 0) stop(`-${operation} does not work with this type of key`);
  applySettings(ctx, args.values('pkeyopt'));
  if (operation === 'derive') return derive(ctx, job);

  return withSecrets((secret) => {
    const input = secret(readInput(args.value('in')).bytes);
    if (args.has('rev')) input.reverse();
    if (ONLY_FOR.rawin?.includes(operation) && input.length > MAX_DIGEST_SIZE) {
      stop(`the input has ${input.length} bytes, and so is no digest: -rawin hashes it first`);
    }
    if (operation === 'verify') {
      const signature = signatureIn(args);
      return evp.EVP_PKEY_verify(ctx, signature, signature.length, input, input.length) === 1;
    }
    return resultOf(
      `${operation.replace('verifyrecover', 'recover data from')} the input`,
      (out, length) => TRANSFORMS[operation](ctx, out, length, input, input.length),
    );
  });
}

function present(outcome: Outcome, args: Arguments<Name>, out: BIO): void {
  if (typeof outcome === 'boolean') {
    return reportVerdict(
      out,
      outcome,
      'Signature Verified Successfully',
      'Signature Verification Failure',
    );
  }
  try {
    write(out, args.has('hexdump') ? annotatedDump(outcome) : outcome);
  } finally {
    wipe(outcome);
  }
}

export const pkeyutl: Command<Name> = {
  name: 'pkeyutl',
  summary: 'Sign, verify, encrypt, decrypt, or derive a shared secret',
  options: OPTIONS,

  async run(args) {
    const operation = operationOf(args);
    using passin = passwordOf(args, 'passin');
    const produce = (out: BIO): void => {
      using key = keyFor(args, 'inkey', args.has('pubin'), passin);
      present(perform({ args, operation, key, passin }), args, out);
    };
    const isSecret = operation === 'derive' || operation === 'decrypt';
    await withOutput(args.value('out'), produce, isSecret ? OWNER_ONLY : undefined);
  },
};
