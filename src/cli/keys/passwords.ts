// The options that give a password, and those that choose a cipher.
import type { Stream } from '../../encoding/io/stream.js';
import { aesCbc, type EVP_CIPHER } from '../../keyfiles/encryption/cipher.js';
import { MAX_PASSWORD } from '../../keyfiles/encryption/password.js';
import type { Form } from '../../keyfiles/encode.js';
import { copyOf, utf8, wipe } from '../../runtime/bytes.js';
import { attempt } from '../../runtime/error-queue.js';
import { requireUtf8, say, stop, UsageError } from '../command.js';
import { moveOut, reading } from '../input.js';
import type { Arguments } from '../options.js';
import { destinationOf } from '../paths.js';

export const SOURCES = 'pass:text, env:name, file:path, fd:number or stdin';

const LINE_FEED = 10;

type Values<Name extends string> = Pick<Arguments<Name>, 'value'>;

/** As in OpenSSL, only the line feed is dropped: a carriage return is part of the password. */
function readLine(stream: Stream): Uint8Array | null {
  const buffer = new Uint8Array(MAX_PASSWORD - 1);
  const length = stream.read(buffer, true);
  const password = moveOut(buffer.subarray(0, length - Number(buffer[length - 1] === LINE_FEED)));
  return length > 0 ? password : null;
}

/** An error never quotes the whole of `source`, which may be a password that lacks its prefix. */
function readPasswords(option: string, source: string, count: number): Uint8Array[] {
  const [, kind, rest] = /^(pass:|env:|file:|fd:(?=\d+$)|stdin$|)(.*)$/s.exec(source) as string[];
  if (!kind) throw new UsageError(`-${option} must be ${SOURCES}`);
  const each = (read: () => Uint8Array): Uint8Array[] => Array.from({ length: count }, read);
  if (kind === 'pass:' || kind === 'env:') {
    const text = kind === 'pass:' ? rest : (process.env[rest] ?? stop(`${rest} is not set`));
    return each(() => utf8(requireUtf8(text, 'the password', `give it with -${option} file:path`)));
  }
  const readLines = (stream: Stream): Uint8Array[] =>
    each(() => readLine(stream) ?? stop(`${source} has no line for a password`));
  const from = kind === 'file:' ? destinationOf(rest) : Number(rest);
  return (
    attempt(null, () => reading(from, readLines)) ?? stop(`cannot read a password from ${source}`)
  );
}

/** What one option gives. It is read at once, but may never be needed. */
export class Password {
  readonly #option: string;
  readonly #bytes: Uint8Array | undefined;

  constructor(option: string, bytes?: Uint8Array) {
    this.#option = option;
    this.#bytes = bytes;
  }

  /** Ends the command unless the option was given: there is no prompt. */
  #require(): Uint8Array {
    return this.#bytes ?? stop(`a password is needed: give -${this.#option} with ${SOURCES}`);
  }

  /** Gives a copy, for the caller to wipe. */
  readonly source = (): Uint8Array => copyOf(this.#require().subarray(0, MAX_PASSWORD));

  /** What encrypts a key with `cipher`, if there is one. */
  lock(cipher: EVP_CIPHER | null): Form['lock'] {
    return cipher && (this.#require(), { cipher, password: this.source });
  }

  [Symbol.dispose](): void {
    wipe(this.#bytes);
  }
}

export function passwordOf<Name extends string>(args: Values<Name>, option: Name): Password {
  const source = args.value(option);
  return new Password(option, source === undefined ? source : readPasswords(option, source, 1)[0]);
}

/** Where both name one file, they are its first two lines. */
export function passwordsInAndOut(args: Values<'passin' | 'passout'>): [Password, Password] {
  const source = args.value('passin');
  if (source === undefined || source !== args.value('passout')) {
    return [passwordOf(args, 'passin'), passwordOf(args, 'passout')];
  }
  const [first, second] = readPasswords('passin', source, 2);
  return [new Password('passin', first), new Password('passout', second)];
}

export const CIPHER_OPTIONS = {
  aes128: { help: 'Encrypt the private key with AES-128-CBC' },
  aes192: { help: 'Encrypt the private key with AES-192-CBC' },
  aes256: { help: 'Encrypt the private key with AES-256-CBC' },
  'aes-128-cbc': { help: 'The same as -aes128' },
  'aes-192-cbc': { help: 'The same as -aes192' },
  'aes-256-cbc': { help: 'The same as -aes256' },
};

type CipherName = keyof typeof CIPHER_OPTIONS;

/** @param option The one that gives the cipher's password. */
export function cipherOf<Name extends string>(
  args: Pick<Arguments<CipherName | Name>, 'has'>,
  option: Name,
): EVP_CIPHER | null {
  const [name, rival] = (Object.keys(CIPHER_OPTIONS) as CipherName[]).filter((one) =>
    args.has(one),
  );
  if (rival) throw new UsageError(`-${name} cannot go with -${rival}`);
  if (!name && args.has(option)) say(`Warning: -${option} is ignored without a cipher`);
  return name ? aesCbc(Number(name.replace(/\D/g, '')) as 128 | 192 | 256) : null;
}
