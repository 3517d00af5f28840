// modp genrsa
import { EVP_PKEY_CTX_new_from_name } from '../../evp/index.js';
import type { Command } from '../command.js';
import { positiveInteger } from '../options.js';
import { OWNER_ONLY, withOutput } from '../output.js';
import { PROGRESS_OPTIONS } from '../progress.js';
import { ENGINE_OPTION, RAND_OPTION } from '../set-up.js';
import { writeEncoded } from './files.js';
import { make } from './generate.js';
import { CIPHER_OPTIONS, cipherOf, passwordOf, SOURCES } from './passwords.js';

const OPTIONS = {
  F4: { help: 'Make e 65537 (the default)' },
  f4: { help: 'The same as -F4' },
  '3': { help: 'Make e 3' },
  primes: { value: 'n', help: 'The number of primes (default: 2)' },
  out: { value: 'file', help: 'Write to this file, with mode 600' },
  traditional: { help: 'Write an RSA PRIVATE KEY, not PKCS#8' },
  ...CIPHER_OPTIONS,
  passout: { value: 'source', help: `The password for a cipher: ${SOURCES}` },
  ...PROGRESS_OPTIONS,
  rand: RAND_OPTION,
  engine: ENGINE_OPTION,
};

export const genrsa: Command<`${keyof typeof OPTIONS}`> = {
  name: 'genrsa',
  summary: 'Generate an RSA key',
  options: OPTIONS,
  operands: [{ name: 'numbits', help: 'The size of the modulus (default: 2048)' }],

  async run(args) {
    const settings = [
      `bits:${positiveInteger('numbits', args.operands.at(0) ?? '2048')}`,
      `primes:${positiveInteger('-primes', args.value('primes') ?? '2')}`,
      `e:${args.lastOf('3', 'F4', 'f4') === '3' ? 3 : 65537}`,
    ];
    const cipher = cipherOf(args, 'passout');
    using password = passwordOf(args, 'passout');
    const lock = password.lock(cipher);
    const structure = args.has('traditional') ? 'own' : 'wrapped';

    await withOutput(
      args.value('out'),
      async (out) => {
        using key = await make('key', EVP_PKEY_CTX_new_from_name(null, 'RSA'), settings, args);
        writeEncoded(out, key, { part: 'private', encoding: 'PEM', structure, lock });
      },
      OWNER_ONLY,
    );
  },
};
