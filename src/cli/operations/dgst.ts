// modp dgst
import {
  EVP_get_digestbyname,
  EVP_MD_get0_name,
  EVP_sha256,
  type EVP_MD,
} from '../../digest/index.js';
import { allDigests } from '../../digest/lookup.js';
import type { BIO } from '../../encoding/io/bio.js';
import { EVP_PKEY_get0_type_name, EVP_PKEY_get_size } from '../../evp/index.js';
import { toHex, utf8 } from '../../runtime/bytes.js';
import {
  CommandError,
  reportErrors,
  requireUtf8,
  say,
  stop,
  UsageError,
  type Command,
} from '../command.js';
import { readInput } from '../input.js';
import { passwordOf, SOURCES } from '../keys/passwords.js';
import type { Arguments } from '../options.js';
import { withOutput, write } from '../output.js';
import { ENGINE_OPTION, RAND_OPTION } from '../set-up.js';
import { KEYFORM_OPTION, keyFor } from './key.js';
import {
  authenticateFile,
  digestNamed,
  hashFile,
  signFile,
  verifyFile,
  type Scheme,
} from './message.js';
import { reportVerdict } from './results.js';

const OPTIONS = {
  '<digest>': {
    help: 'Use this digest, such as -sha512 (default: -sha256)',
    matches: (name: string) => EVP_get_digestbyname(name) !== null,
  },
  list: { help: 'List the digests' },
  hmac: {
    value: 'key',
    help: 'Make an HMAC, with a key that other users can see in the list of processes',
  },
  sign: { value: 'file', help: 'Sign with this private key' },
  verify: { value: 'file', help: 'Verify with this public key' },
  prverify: { value: 'file', help: 'Verify with this private key' },
  signature: { value: 'file', help: 'The signature to verify' },
  sigopt: { value: 'name:value', help: 'A setting, such as rsa_padding_mode:pss' },
  keyform: KEYFORM_OPTION,
  passin: { value: 'source', help: `The key's password: ${SOURCES}` },
  out: { value: 'file', help: 'Write to this file, which is replaced only on success' },
  hex: { help: 'Write hex (the default for a digest)' },
  binary: { help: 'Write bytes (the default for a signature)' },
  c: { help: 'Put colons in the hex' },
  r: { help: 'Write lines as sha256sum does' },
  rand: RAND_OPTION,
  engine: ENGINE_OPTION,
};

type Name = keyof typeof OPTIONS;
type Path = string | undefined;

/** OpenSSL's line for a result. It leaves `keyName` out for standard input. */
function lineFor(
  args: Arguments<Name>,
  hex: string,
  path: Path,
  md: EVP_MD,
  keyName?: string | null,
): string {
  const [style, name] = [args.lastOf('c', 'r'), path ?? 'stdin'];
  if (style === 'r')
    return `${name.includes('\n') ? '\\' : ''}${hex} *${name.replaceAll('\n', '\\n')}\n`;
  const mdName = EVP_MD_get0_name(md);
  const label = keyName && path !== undefined ? `${keyName}-${mdName}` : mdName;
  return `${label}(${name})= ${style === 'c' ? hex.replace(/..(?!$)/g, '$&:') : hex}\n`;
}

/** As in OpenSSL, a file that cannot be read does not stop the others. */
function hashEach(args: Arguments<Name>, md: EVP_MD, out: BIO): void {
  const paths: readonly Path[] = args.operands.length > 0 ? args.operands : [undefined];
  const isBinary = args.lastOf('hex', 'binary') === 'binary';
  const text = args.value('hmac');
  const key = text !== undefined && utf8(requireUtf8(text, 'the key', 'choose one that is'));
  let failures = 0;
  for (const path of paths) {
    let hash: Uint8Array;
    try {
      hash = key ? authenticateFile(md, key, path) : hashFile(md, path);
    } catch (thrown) {
      if (!(thrown instanceof CommandError) || paths.length === 1) throw thrown;
      say(`modp dgst: ${thrown.message}`);
      reportErrors();
      failures++;
      continue;
    }
    write(out, isBinary ? hash : lineFor(args, toHex(hash), path, md, key ? 'HMAC' : undefined));
  }
  if (failures > 0) stop(`${failures} of ${paths.length} files could not be read`);
}

function sign(args: Arguments<Name>, scheme: Scheme, out: BIO): void {
  const path = args.operands.at(0);
  const { signature, md } = signFile(scheme, path);
  if (args.lastOf('hex', 'binary') !== 'hex') return write(out, signature);
  write(out, lineFor(args, toHex(signature), path, md, EVP_PKEY_get0_type_name(scheme.key)));
}

function verify(args: Arguments<Name>, scheme: Scheme, out: BIO): void {
  const { name, bytes } = readInput(args.value('signature'));
  if (bytes.length === 0) stop(`${name} is empty`);
  // OpenSSL reads no more than a signature can have, so a line feed after RSA's does no harm.
  const signature = bytes.subarray(0, EVP_PKEY_get_size(scheme.key));
  const verdict = verifyFile(scheme, args.operands.at(0), signature);
  if (verdict < 0) stop(`${name} holds no signature for this type of key`);
  reportVerdict(out, verdict === 1, 'Verified OK', 'Verification failure');
}

export const dgst: Command<Name> = {
  name: 'dgst',
  summary: 'Hash files, or sign or verify one',
  options: OPTIONS,
  operands: [{ name: 'file...', help: 'Read these, not standard input' }],

  async run(args) {
    if (args.has('list')) {
      const names = allDigests().map(({ name }) => `-${name.toLowerCase()}\n`);
      return withOutput('-', (out) => write(out, `Supported digests:\n${names.join('')}`));
    }
    const [mdName, rival] = args.values('<digest>');
    if (rival) throw new UsageError(`-${mdName} cannot go with -${rival}`);
    const [md, operation] = [digestNamed(mdName), args.lastOf('sign', 'verify', 'prverify')];
    const verifies = operation === 'verify' || operation === 'prverify';
    if (verifies !== args.has('signature')) {
      throw new UsageError('-signature goes with -verify or -prverify, and they with it');
    }
    if (operation && args.has('hmac')) throw new UsageError(`-hmac cannot go with -${operation}`);
    if (operation && args.operands.length > 1) throw new UsageError(`-${operation} takes one file`);

    using passin = passwordOf(args, 'passin');
    await withOutput(args.value('out'), (out) => {
      if (!operation) return hashEach(args, md ?? EVP_sha256(), out);
      using key = keyFor(args, operation, operation === 'verify', passin);
      (verifies ? verify : sign)(args, { key, md, settings: args.values('sigopt') }, out);
    });
  },
};
