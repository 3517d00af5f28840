// modp pkeyutl -derive
import { BIO_write } from '../../encoding/io/bio-io.js';
import type { BIO } from '../../encoding/io/bio.js';
import { annotatedDump, print } from '../../encoding/text.js';
import { EVP_PKEY_CTX_new } from '../../evp/context/object.js';
import {
  EVP_PKEY_derive,
  EVP_PKEY_derive_init,
  EVP_PKEY_derive_set_peer,
} from '../../evp/operations/derive.js';
import { withSecrets } from '../../runtime/wiping.js';
import { giveUp } from '../../runtime/error-queue.js';
import { ref } from '../../runtime/ref.js';
import { stop, UsageError, type Command } from '../command.js';
import { ENGINE_OPTION, useEngine } from '../engine.js';
import { readInput } from '../input.js';
import type { Arguments } from '../options.js';
import { OWNER_ONLY, withOutput } from '../output.js';
import { mustWrite, readPrivateKey, readPublicKey } from './files.js';
import { passwordOf, SOURCES, type Password } from './passwords.js';
import { applySettings } from './settings.js';

const OPTIONS = {
  derive: { help: 'Derive a shared secret, which is the only operation' },
  inkey: { value: 'file', help: 'Our private key' },
  keyform: { value: 'PEM|DER', help: 'Accept only this encoding of it' },
  passin: { value: 'source', help: `Its password: ${SOURCES}` },
  peerkey: { value: 'file', help: "The peer's public key, which is checked" },
  peerform: { value: 'PEM|DER', help: 'Accept only this encoding of it' },
  pkeyopt: { value: 'name:value', help: 'A setting: pad:1 keeps the leading zeros of the secret' },
  out: { value: 'file', help: 'Write the secret to this file, with mode 600' },
  hexdump: { help: 'Write it as a hex dump' },
  engine: ENGINE_OPTION,
};

type Name = keyof typeof OPTIONS;

function derive(args: Arguments<Name>, passin: Password, out: BIO): void {
  const [keyform, peerform] = [args.encoding('keyform'), args.encoding('peerform')];
  using key = readPrivateKey(readInput(args.value('inkey'), keyform), passin);
  using ctx = EVP_PKEY_CTX_new(key) ?? giveUp();
  if (EVP_PKEY_derive_init(ctx) <= 0) stop('the private key is not for Diffie-Hellman');
  applySettings(ctx, args.values('pkeyopt'));
  using peer = readPublicKey(readInput(args.value('peerkey'), peerform), passin);
  if (EVP_PKEY_derive_set_peer(ctx, peer) <= 0) stop("the peer's key is refused");

  withSecrets((secret) => {
    const length = ref(0);
    if (EVP_PKEY_derive(ctx, null, length) <= 0) stop('cannot derive the secret');
    const buffer = secret(new Uint8Array(length.value));
    if (EVP_PKEY_derive(ctx, buffer, length) <= 0) stop('cannot derive the secret');
    const shared = buffer.subarray(0, length.value);
    mustWrite(
      args.has('hexdump')
        ? print('pkeyutl', { out }, () => annotatedDump(shared))
        : Number(BIO_write(out, shared, shared.length) > 0),
    );
  });
}

export const pkeyutl: Command<Name> = {
  name: 'pkeyutl',
  summary: 'Derive a Diffie-Hellman secret from two keys',
  options: OPTIONS,

  async run(args) {
    if (!args.has('derive')) throw new UsageError('-derive is needed: it is the only operation');
    for (const name of ['inkey', 'peerkey'] as const) {
      if (!args.has(name)) throw new UsageError(`-derive needs -${name}`);
    }
    using passin = passwordOf(args, 'passin');
    for (const path of args.values('engine')) await useEngine(path);
    await withOutput(args.value('out'), (out) => derive(args, passin, out), OWNER_ONLY);
  },
};
