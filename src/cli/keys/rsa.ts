// modp rsa
import { BN_print, type BIGNUM } from '../../bn/index.js';
import type { BIO } from '../../encoding/io/bio.js';
import {
  EVP_PKEY_check,
  EVP_PKEY_CTX_new,
  EVP_PKEY_get_bn_param,
  type EVP_PKEY,
} from '../../evp/index.js';
import { giveUp, quietly } from '../../runtime/error-queue.js';
import { ref } from '../../runtime/ref.js';
import { reportErrors, say, stop, UsageError, type Command } from '../command.js';
import { readInput } from '../input.js';
import { OWNER_ONLY, withOutput, write } from '../output.js';
import { ENGINE_OPTION } from '../set-up.js';
import { readPrivateKey, readPublicKey, writeEncoded, writeText } from './files.js';
import { CIPHER_OPTIONS, cipherOf, passwordsInAndOut, SOURCES } from './passwords.js';

const OPTIONS = {
  in: { value: 'file', help: 'Read the key from this file, not from standard input' },
  inform: { value: 'PEM|DER', help: 'Accept only this encoding (default: recognise either)' },
  passin: { value: 'source', help: `The input's password: ${SOURCES}` },
  pubin: { help: 'Read a public key, and write one' },
  RSAPublicKey_in: { help: 'The same: either form of public key is recognised' },
  check: { help: 'Test the private key. Unlike "pkey -check", this never fails the command' },
  text: { help: 'Print the key as text' },
  modulus: { help: 'Print the modulus in hex' },
  out: { value: 'file', help: 'Write to this file, which has mode 600 if it is private' },
  outform: { value: 'PEM|DER', help: 'Write this encoding (default: PEM)' },
  pubout: { help: 'Write only the public key' },
  RSAPublicKey_out: { help: 'Write it as an RSA PUBLIC KEY, not a PUBLIC KEY' },
  traditional: { help: 'Write an RSA PRIVATE KEY, not PKCS#8' },
  ...CIPHER_OPTIONS,
  passout: { value: 'source', help: "The output's password" },
  noout: { help: 'Do not write the encoding' },
  engine: ENGINE_OPTION,
};

function modulusOf(key: EVP_PKEY): BIGNUM {
  const n = ref<BIGNUM>();
  quietly(() => EVP_PKEY_get_bn_param(key, 'n', n));
  return n.value ?? stop('the key is not for RSA: "modp pkey" takes any type');
}

/** As in OpenSSL, a fault is reported and the command goes on. */
function check(key: EVP_PKEY, out: BIO): void {
  using ctx = EVP_PKEY_CTX_new(key) ?? giveUp();
  if (EVP_PKEY_check(ctx) === 1) return write(out, 'RSA key ok\n');
  say('RSA key not ok');
  reportErrors();
}

export const rsa: Command<keyof typeof OPTIONS> = {
  name: 'rsa',
  summary: 'Check, convert and print RSA keys',
  options: OPTIONS,

  async run(args) {
    const [inform, encoding] = [args.encoding('inform'), args.encoding('outform') ?? 'PEM'];
    const readsPublic = args.has('pubin') || args.has('RSAPublicKey_in');
    const publicForm = args.lastOf('pubout', 'RSAPublicKey_out');
    const encodesPrivate = !args.has('noout') && !readsPublic && !publicForm;
    const printsPrivate = args.has('text') && !readsPublic;
    const structure = args.has('traditional') ? 'own' : 'wrapped';
    const publicStructure = publicForm === 'RSAPublicKey_out' ? 'own' : 'wrapped';
    const cipher = cipherOf(args, 'passout');

    if (readsPublic && args.has('check')) throw new UsageError('-check needs a private key');
    const passwords = passwordsInAndOut(args);
    using passin = passwords[0];
    using password = passwords[1];
    const lock = encodesPrivate ? password.lock(cipher) : null;

    const produce = (out: BIO): void => {
      const read = readsPublic ? readPublicKey : readPrivateKey;
      using key = read(readInput(args.value('in'), inform), passin);
      using n = modulusOf(key);
      if (args.has('text')) writeText(out, key, printsPrivate ? 'private' : 'public');
      if (args.has('modulus')) {
        write(out, 'Modulus=');
        if (!BN_print(out, n)) giveUp();
        write(out, '\n');
      }
      if (args.has('check')) check(key, out);
      if (encodesPrivate) writeEncoded(out, key, { part: 'private', encoding, structure, lock });
      else if (!args.has('noout'))
        writeEncoded(out, key, { part: 'public', encoding, structure: publicStructure });
    };
    await withOutput(
      args.value('out'),
      produce,
      encodesPrivate || printsPrivate ? OWNER_ONLY : undefined,
    );
  },
};
