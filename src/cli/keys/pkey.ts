// modp pkey
import type { BIO } from '../../encoding/io/bio.js';
import { EVP_PKEY_CTX_new } from '../../evp/context/object.js';
import { EVP_PKEY_check, EVP_PKEY_public_check } from '../../evp/operations/check.js';
import type { EVP_PKEY } from '../../evp/pkey/object.js';
import { giveUp } from '../../runtime/error-queue.js';
import { stop, UsageError, type Command } from '../command.js';
import { readInput } from '../input.js';
import type { Arguments } from '../options.js';
import { OWNER_ONLY, withOutput, write } from '../output.js';
import { ENGINE_OPTION } from '../set-up.js';
import { readPrivateKey, readPublicKey, usualStructure, writeEncoded, writeText } from './files.js';
import { CIPHER_OPTIONS, cipherOf, passwordsInAndOut, SOURCES } from './passwords.js';

const OPTIONS = {
  in: { value: 'file', help: 'Read the key from this file, not from standard input' },
  inform: { value: 'PEM|DER', help: 'Accept only this encoding (default: recognise either)' },
  passin: { value: 'source', help: `The input's password: ${SOURCES}` },
  pubin: { help: 'Read a public key, and write one' },
  check: { help: 'Test the key pair, though not its group, and fail if it is unsound' },
  pubcheck: { help: 'Test the public key alone' },
  out: { value: 'file', help: 'Write to this file, which has mode 600 if it is private' },
  outform: { value: 'PEM|DER', help: 'Write this encoding (default: PEM)' },
  pubout: { help: 'Write only the public key' },
  traditional: { help: 'Write the older form of an RSA or DSA key, not PKCS#8' },
  ...CIPHER_OPTIONS,
  passout: { value: 'source', help: "The output's password" },
  text: { help: 'Print the key as text' },
  text_pub: { help: 'Print only its public numbers as text' },
  noout: { help: 'Do not write the encoding' },
  engine: ENGINE_OPTION,
};

type Name = keyof typeof OPTIONS;

function check(key: EVP_PKEY, args: Arguments<Name>, out: BIO): void {
  using ctx = EVP_PKEY_CTX_new(key) ?? giveUp();
  const test = args.has('check') && !args.has('pubin') ? EVP_PKEY_check : EVP_PKEY_public_check;
  if (test(ctx) !== 1) stop('the key is invalid');
  write(out, 'Key is valid\n');
}

export const pkey: Command<Name> = {
  name: 'pkey',
  summary: 'Check, convert and print DH, DSA and RSA keys',
  options: OPTIONS,

  async run(args) {
    const [inform, encoding] = [args.encoding('inform'), args.encoding('outform') ?? 'PEM'];
    const cipher = cipherOf(args, 'passout');
    const encodes = !args.has('noout');
    const isPublic = args.has('pubin') || args.has('pubout');
    const prints = args.has('text') || args.has('text_pub');
    const printsPrivate = prints && !isPublic && !args.has('text_pub');
    const encodesPrivate = encodes && !isPublic;

    if (cipher && !(encodes && encoding === 'PEM'))
      throw new UsageError('a cipher needs PEM output');
    if (prints && encodes && encoding === 'DER')
      throw new UsageError('text cannot go with DER output');

    const passwords = passwordsInAndOut(args);
    using passin = passwords[0];
    using password = passwords[1];
    const lock = encodesPrivate ? password.lock(cipher) : null;

    const structure =
      args.has('traditional') && encoding === 'PEM' ? 'own' : usualStructure(encoding);
    const produce = (out: BIO): void => {
      const read = args.has('pubin') ? readPublicKey : readPrivateKey;
      using key = read(readInput(args.value('in'), inform), passin);
      if (args.has('check') || args.has('pubcheck')) check(key, args, out);
      if (encodesPrivate) writeEncoded(out, key, { part: 'private', encoding, structure, lock });
      else if (encodes) writeEncoded(out, key, { part: 'public', encoding, structure: 'wrapped' });
      if (prints) writeText(out, key, printsPrivate ? 'private' : 'public');
    };
    await withOutput(
      args.value('out'),
      produce,
      encodesPrivate || printsPrivate ? OWNER_ONLY : undefined,
    );
  },
};
