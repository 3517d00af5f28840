// modp genpkey
import type { BIO } from '../../encoding/io/bio.js';
import {
  EVP_PKEY_CTX_new,
  EVP_PKEY_CTX_new_from_name,
  type EVP_PKEY_CTX,
} from '../../evp/index.js';
import type { Form } from '../../keyfiles/encode.js';
import { say, UsageError, type Command } from '../command.js';
import { readInput } from '../input.js';
import type { Arguments } from '../options.js';
import { OWNER_ONLY, withOutputs, type Target } from '../output.js';
import { isSameFile } from '../paths.js';
import { PROGRESS_OPTIONS } from '../progress.js';
import { ENGINE_OPTION, RAND_OPTION } from '../set-up.js';
import { readParameters, usualStructure, writeEncoded, writeText } from './files.js';
import { make } from './generate.js';
import { CIPHER_OPTIONS, cipherOf, passwordOf, SOURCES } from './passwords.js';

const OPTIONS = {
  paramfile: { value: 'file', help: 'Make a key for the PEM parameters in this file' },
  algorithm: { value: 'DH|DHX|DSA|RSA|RSA-PSS', help: 'Make a key, or parameters, of this type' },
  pkeyopt: { value: 'name:value', help: 'A setting, such as group:ffdhe2048 or bits:3072' },
  genparam: { help: 'Make parameters, not a key' },
  out: { value: 'file', help: 'Write to this file, which has mode 600 if it holds a key' },
  outpubkey: { value: 'file', help: 'Write the public key to this file too' },
  outform: { value: 'PEM|DER', help: 'Write keys in this encoding (default: PEM)' },
  ...CIPHER_OPTIONS,
  pass: { value: 'source', help: `The password for a cipher: ${SOURCES}` },
  text: { help: 'Print the result as text too' },
  ...PROGRESS_OPTIONS,
  rand: RAND_OPTION,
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
  using parameters = readParameters(readInput(args.value('paramfile'), 'PEM'));
  return EVP_PKEY_CTX_new(parameters);
}

async function produce(
  args: Arguments<Name>,
  form: Form,
  out: BIO,
  publicOut?: BIO,
): Promise<void> {
  const isKey = !args.has('genparam');
  using made = await make(
    isKey ? 'key' : 'parameters',
    contextFor(args),
    args.values('pkeyopt'),
    args,
  );
  writeEncoded(out, made, isKey ? form : { part: 'parameters', encoding: 'PEM' });
  if (args.has('text')) writeText(out, made, isKey ? 'private' : 'parameters');
  if (publicOut) writeEncoded(publicOut, made, { ...form, part: 'public', structure: 'wrapped' });
}

export const genpkey: Command<Name> = {
  name: 'genpkey',
  summary: 'Generate a DH, DSA or RSA key, or parameters for one',
  options: OPTIONS,

  async run(args) {
    const [cipher, encoding] = [cipherOf(args, 'pass'), args.encoding('outform') ?? 'PEM'];
    const isKey = !args.has('genparam');
    const conflict = CONFLICTS.find((names) => names.every((name) => args.has(name)));
    if (conflict) throw new UsageError(`-${conflict[0]} cannot go with -${conflict[1]}`);
    if (cipher && !isKey) throw new UsageError('parameters cannot be encrypted');
    // OpenSSL would write the key in the clear.
    if (cipher && encoding === 'DER') throw new UsageError('a cipher needs PEM output');
    if (!isKey && encoding === 'DER') say('Warning: parameters are always written in PEM');

    using password = passwordOf(args, 'pass');
    const lock = password.lock(cipher);

    const form: Form = { part: 'private', encoding, structure: usualStructure(encoding), lock };
    const [path, publicPath] = [args.value('out'), args.value('outpubkey')];
    if (path !== undefined && publicPath !== undefined && isSameFile(path, publicPath)) {
      throw new UsageError(
        '-out and -outpubkey name the same file, so the private key would be lost',
      );
    }
    const targets: Target[] = [{ path, mode: isKey ? OWNER_ONLY : undefined }];
    if (publicPath !== undefined) targets.push({ path: publicPath });
    await withOutputs(targets, (out, publicOut) => produce(args, form, out, publicOut));
  },
};
