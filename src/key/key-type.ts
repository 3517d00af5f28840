// All that EVP, key files and the commands know of a type of key. Every member is required, and an
// operation that a type lacks is null. Unless it says otherwise, a function fails by giving up.
import type { BIGNUM } from '../bn/bignum.js';
import type { BN_GENCB } from '../bn/gencb.js';
import type { Task } from '../bn/prime/task.js';
import type { DerReader } from '../encoding/der/reader.js';
import type { Der } from '../encoding/der/writer.js';
import type { PemFormat } from '../encoding/format.js';
import type { Nullable, Ref } from '../runtime/ref.js';
import type { ResourceType } from '../runtime/resource.js';
import type { Values } from './data.js';
import type { ENGINE } from './engine/engine.js';
import type { Key, Part } from './fields.js';
import type { Params } from './params/param.js';
import type { Settings, SettingTable } from './settings.js';

/** An operation's settings. */
export interface Configurable<K extends Key = Key, S = Settings> {
  readonly table: SettingTable<S>;
  /** The names of settings from before OpenSSL 3: each one's key, and any words for its values 0, 1... */
  readonly oldNames?: Readonly<Record<string, readonly [key: string, ...words: string[]]>>;
  /** The keys of params that are an error, where any other unknown one is ignored. */
  readonly refused?: readonly string[];
  /** The settings after the `_init` of `operation`, in a context for `key`. */
  initial(key?: K | null, operation?: string | null): S;
  /** The settings that can be read back, by the keys of their params. Some have a word and a number. */
  report?(settings: S, asText: boolean): Values;
}

/** Only the settings of generation cannot be read back. */
type Readable<K extends Key, S> = Configurable<K, S> & Required<Pick<Configurable<K, S>, 'report'>>;

export interface GenerationRequest<K, S> {
  /** Whether a key pair is wanted, and not parameters. */
  readonly isKey: boolean;
  /** The context's key, whose parameters a new pair takes. */
  readonly template: K | null;
  readonly settings: S;
  readonly cb: BN_GENCB | null;
}

export interface Generation<K extends Key = Key, S = Settings> extends Configurable<K, S> {
  run(key: K, request: GenerationRequest<K, S>): Task<void>;
  /** The mean number of candidates for a prime: 0 if there is no search, and null if it is unknown. */
  candidates(settings: S, isKey: boolean): number | null;
}

export interface Exchange<K extends Key = Key, S = Settings> extends Readable<K, S> {
  isInGroup(ours: K, theirs: K): boolean;
  /** Checks the peer's public key in our group. */
  checkPeer(ours: K, theirs: K): void;
  /** The room that `derive` needs. */
  size(ours: K, settings: S): number;
  /** Returns the secret's length, which is at most 0 for a failure. */
  derive(ours: K, theirs: K, settings: S, out: Uint8Array): number;
  /** The public key as TLS sends it; or null, with an error. */
  encodePublicKey(key: K): Uint8Array | null;
  decodePublicKey(key: K, encoded: Uint8Array): void;
}

interface Recovery<K, S> {
  recover(key: K, settings: S, sig: Uint8Array): Uint8Array;
}

export interface Signing<K extends Key = Key, S = Settings> extends Readable<K, S> {
  /** Returns the signature's length, which is at most 0 for a failure. */
  sign(key: K, settings: S, tbs: Uint8Array, out: Uint8Array): number;
  /** Returns C's code. */
  verify(key: K, settings: S, tbs: Uint8Array, sig: Uint8Array): number;
  /** What was signed, or null if the type's signatures do not hold it. */
  readonly recover: Recovery<K, S>['recover'] | null;
}

/** Both functions write to `to` and `length`, and return C's code. */
export interface Encryption<K extends Key = Key, S = Settings> extends Readable<K, S> {
  encrypt(key: K, settings: S, from: Uint8Array, to: Uint8Array, length: Ref<number>): number;
  decrypt(key: K, settings: S, from: Uint8Array, to: Uint8Array, length: Ref<number>): number;
}

/** What a command of EVP_PKEY_CTX_ctrl is given: a value of a C type, or a place for its result. */
export type CommandForm = 'int' | 'NID' | 'bytes' | 'BIGNUM' | 'EVP_MD' | 'ASN1_OBJECT' | 'result';

/** By number, the setting that each is for. A list is of the words for which an int of 0, 1... stands. */
export type Commands = Readonly<
  Record<number, readonly [key: string, form: CommandForm | readonly string[]] | undefined>
>;

export type Half = Exclude<Part, 'parameters'>;

export interface KeyFiles<K extends Key = Key> {
  /** The structures of its own, which OpenSSL calls traditional or type-specific. */
  readonly own: Partial<Record<Part, PemFormat<K>>>;
  /** How many INTEGERs its own private key starts with, by which DER is recognised. */
  readonly privateIntegers: number | null;
  /** Makes a key from the two fields that it has in PKCS#8 or a SubjectPublicKeyInfo. */
  read(half: Half, parameters: DerReader, content: DerReader): K;
  write(half: Half, key: K): [parameters: Der | null, content: Der];
}

export interface KeyType<K extends Key = Key> {
  /** Its `EVP_PKEY_*` constant. */
  readonly id: number;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly oid: string;
  /** The class of its keys, which types may share. */
  readonly object: ResourceType<K>;
  /** An empty key, with the method of `engine` or the default one; or null. */
  create(fn: string, engine?: Nullable<ENGINE>): K | null;

  /** These three are at most 0 for a key that lacks the numbers. */
  bits(key: K): number;
  securityBits(key: K): number;
  /** The length of the longest signature, ciphertext or secret. */
  size(key: K): number;

  /** Whether parameters exist apart from a key pair. */
  readonly hasParameters: boolean;
  lacksParameters(key: K): boolean;
  sameParameters(a: K, b: K): boolean;
  /** Copies all of `from` but the numbers of its pair. */
  copyParameters(to: K, from: K): void;

  fromData(key: K, params: Params, selection: number): void;
  toData(key: K, selection: number): Values;
  /** What can be asked for by name, beside the sizes and `toData`. */
  properties(key: K): Values;
  /** The text of `pkey -text`, showing nothing more private than `part`. */
  describe(key: K, part: Part): string;

  /** A quick check tests nothing for primality. */
  checkParameters(key: K, isQuick?: boolean): void;
  checkPublicKey(key: K): void;
  checkPrivateKey(key: K): void;
  checkPair(key: K): void;

  readonly commands: Commands;
  readonly generation: Generation<K>;
  readonly exchange: Exchange<K> | null;
  readonly signing: Signing<K> | null;
  readonly encryption: Encryption<K> | null;
  readonly files: KeyFiles<K>;
}

/** The length of the modulus that is generated unless another is set. */
export const DEFAULT_BITS = 2048;

export const isSameNumber = (a: BIGNUM | null, b: BIGNUM | null): boolean =>
  a === b || (!!a && !!b && a.compare(b) === 0);
