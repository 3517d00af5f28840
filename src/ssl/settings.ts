// What a context holds, and a connection copies from it when it is made.
import type { KeyObject, X509Certificate } from 'node:crypto';
import type { DH } from '../dh/object.js';
import type { EVP_PKEY } from '../evp/pkey/object.js';
import type { Nullable } from '../runtime/ref.js';
import { Resource } from '../runtime/resource.js';
import type { SSL } from './connection.js';

/** Lends parameters for one connection; the program still owns them. The two numbers are always 0 and 1024. */
export type TmpDhCallback = (ssl: SSL, is_export: number, keylength: number) => Nullable<DH>;

/** What has been loaded for one type of key. */
export interface Identity {
  /** The server's certificate, and then its issuers. */
  readonly chain?: readonly X509Certificate[];
  readonly key?: KeyObject;
}

/** SSL_OP_NO_COMPRESSION and SSL_OP_ENABLE_MIDDLEBOX_COMPAT. */
const DEFAULT_OPTIONS = 0x120000;

export interface Settings {
  /** By Node's name for the type of key. It is replaced, never changed, so copies may share it. */
  identities: Readonly<Record<string, Identity | undefined>>;
  options: number;
  minVersion: number;
  maxVersion: number;
  securityLevel: number;
  /** Each holder of the settings has a reference to it. */
  dhParameters: EVP_PKEY | null;
  dhCallback: TmpDhCallback | null;
  dhAuto: number;
}

/** A context or a connection. */
export abstract class Configured extends Resource {
  /** @internal */
  readonly settings: Settings;

  /** @internal */
  constructor(parent?: Configured) {
    super();
    parent?.settings.dhParameters?.retain();
    this.settings = {
      identities: {},
      options: DEFAULT_OPTIONS,
      minVersion: 0,
      maxVersion: 0,
      securityLevel: 2,
      dhParameters: null,
      dhCallback: null,
      dhAuto: 0,
      ...parent?.settings,
    };
  }

  /** @internal */
  override parts(): Record<string, Nullable<Resource>> {
    return { tmp_dh: this.settings.dhParameters };
  }
}

/** The bits of security that a level asks for. */
export const bitsForLevel = (level: number): number =>
  [0, 80, 112, 128, 192, 256][Math.max(0, Math.min(level, 5))];
