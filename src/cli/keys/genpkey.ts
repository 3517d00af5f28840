// modp genpkey
import type { BIO } from '../../encoding/io/bio.js';
import {
  EVP_PKEY_CTX_new,
  EVP_PKEY_CTX_new_from_name,
  type EVP_PKEY_CTX,
} from '../../evp/context/object.js';
import { EVP_PKEY_keygen_init, EVP_PKEY_paramgen_init } from '../../evp/operations/generate.js';
import { PEM_read_bio_Parameters, PEM_write_bio_Parameters } from '../../keyfiles/public.js';
import { say, stop, UsageError, type Command } from '../command.js';
import { ENGINE_OPTION, useEngine } from '../engine.js';
import { readInput } from '../input.js';
import type { Arguments } from '../options.js';
import { OWNER_ONLY, withOutputs, type Target } from '../output.js';
import { isSameFile } from '../paths.js';
import {
  mustWrite,
  writePrivateKey,
  writePublicKey,
  writeText,
  type PrivateForm,
} from './files.js';
import { runGeneration } from './generate.js';
import { CIPHER_OPTIONS, cipherOf, passwordOf, SOURCES } from './passwords.js';
import { applySettings } from './settings.js';

const OPTIONS = {
  paramfile: { value: 'file', help: 'Make a key for the PEM parameters in this file' },
  algorithm: { value: 'DH|DHX|DSA|RSA', help: 'Make a key, or parameters, of this type' },
  pkeyopt: { value: 'name:value', help: 'A setting, such as group:ffdhe2048 or bits:3072' },
  genparam: { help: 'Make parameters, not a key' },
  out: { value: 'file', help: 'Write to this file, which has mode 600 if it holds a key' },
  outpubkey: { value: 'file', help: 'Write the public key to this file too' },
  outform: { value: 'PEM|DER', help: 'Write keys in this encoding (default: PEM)' },
  ...CIPHER_OPTIONS,
  pass: { value: 'source', help: `The password for a cipher: ${SOURCES}` },
  text: { help: 'Print the result as text too' },
  quiet: { help: 'Show no progress' },
  verbose: { help: 'Show progress even where standard error is not a terminal' },
  engine: ENGINE_OPTION,
};

type Name = keyof typeof OPTIONS;

const CONFLICTS = [
  ['paramfile', 'algorithm'],
  ['paramfile', 'genparam'],
  ['outpubkey', 'genparam'],
] as const;

function contextFor(args: Arguments<Name>): EVP_PKEY_CTX | null {
  if (args.has('algorithm')) return EVP_PKEY_CTX_new_from_name(null, args.value('algorithm'));
  if (!args.has('paramfile')) throw new UsageError('-algorithm or -paramfile is needed');
  const { name, bio } = readInput(args.value('paramfile'));
  using parameters =
    PEM_read_bio_Parameters(bio()) ?? stop(`unable to load parameters from ${name}`);
  return EVP_PKEY_CTX_new(parameters);
}

async function produce(
  ctx: EVP_PKEY_CTX,
  args: Arguments<Name>,
  form: PrivateForm,
  out: BIO,
  publicOut?: BIO,
): Promise<void> {
  const isKey = !args.has('genparam');
  using made =
    (await runGeneration(ctx, args.lastOf('quiet', 'verbose'))) ??
    stop(`cannot generate the ${isKey ? 'key' : 'parameters'}`);
  if (isKey) writePrivateKey(out, made, form);
  else mustWrite(PEM_write_bio_Parameters(out, made));
  if (args.has('text')) writeText(out, made, isKey ? 'private' : 'parameters');
  if (publicOut) writePublicKey(publicOut, made, form.encoding);
}

export const genpkey: Command<Name> = {
  name: 'genpkey',
  summary: 'Generate a DH, DSA or RSA key, or parameters for one',
  options: OPTIONS,

  async run(args) {
    const [cipher, encoding] = [cipherOf(args), args.encoding('outform') ?? 'PEM'];
    const isKey = !args.has('genparam');
    const conflict = CONFLICTS.find((names) => names.every((name) => args.has(name)));
    if (conflict) throw new UsageError(`-${conflict[0]} cannot go with -${conflict[1]}`);
    if (cipher && !isKey) throw new UsageError('parameters cannot be encrypted');
    // OpenSSL would write the key in the clear.
    if (cipher && encoding === 'DER') throw new UsageError('a cipher needs PEM output');
    if (!cipher && args.has('pass')) say('Warning: -pass is ignored without a cipher');
    if (!isKey && encoding === 'DER') say('Warning: parameters are always written in PEM');

    using password = passwordOf(args, 'pass');
    if (cipher) password.require();
    for (const path of args.values('engine')) await useEngine(path);
    using ctx = contextFor(args) ?? stop('unknown algorithm');
    if ((isKey ? EVP_PKEY_keygen_init : EVP_PKEY_paramgen_init)(ctx) <= 0)
      stop('cannot start generating');
    applySettings(ctx, args.values('pkeyopt'));

    const form = { encoding, isTraditional: false, cipher, password };
    const [path, publicPath] = [args.value('out'), args.value('outpubkey')];
    if (path !== undefined && publicPath !== undefined && isSameFile(path, publicPath)) {
      throw new UsageError(
        '-out and -outpubkey name the same file, so the private key would be lost',
      );
    }
    const targets: Target[] = [{ path, mode: isKey ? OWNER_ONLY : undefined }];
    if (publicPath !== undefined) targets.push({ path: publicPath });
    await withOutputs(targets, (out, publicOut) => produce(ctx, args, form, out, publicOut));
  },
};
