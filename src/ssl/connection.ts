// SSL: one connection of a server.
import { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { check, misuse } from '../runtime/arguments.js';
import { raise } from '../runtime/error-queue.js';
import { free } from '../runtime/lifetime.js';
import { ERR_LIB_SSL } from '../runtime/reasons/common.js';
import { SSL_R_NULL_SSL_CTX } from '../runtime/reasons/ssl.js';
import type { Nullable } from '../runtime/ref.js';
import type { Resource } from '../runtime/resource.js';
import { SSL_CTX } from './context.js';
import { Configured } from './settings.js';

interface Link {
  socket: Socket | null;
  stream: TLSSocket | null;
}

/** The server's side of a TLS connection, made by {@link SSL_new}. */
export class SSL extends Configured {
  /** @internal */
  readonly ctx: SSL_CTX;
  /** @internal The outcome of the handshake, once that has begun. */
  accepted: Promise<number> | null = null;
  readonly #link: Link = { socket: null, stream: null };

  /** @internal It is no field, since printing Node's sockets shows the keys and what was sent. */
  get link(): Link {
    return this.#link;
  }

  /** @internal */
  constructor(ctx: SSL_CTX) {
    super(ctx);
    this.ctx = ctx.retain();
  }

  get [Symbol.toStringTag](): 'SSL' {
    return 'SSL';
  }

  /** @internal */
  override parts(): Record<string, Nullable<Resource>> {
    return { ...super.parts(), ctx: this.ctx };
  }
}

/**
 * Makes a connection with a copy of the context's settings, as they are now.
 *
 * @returns The connection, for {@link SSL_free}; or null, with an error, if `ctx` is null.
 */
export function SSL_new(ctx: Nullable<SSL_CTX>): SSL | null {
  check('SSL_new').optional.live(SSL_CTX, { ctx });
  if (ctx) return new SSL(ctx);
  raise(ERR_LIB_SSL, SSL_R_NULL_SSL_CTX);
  return null;
}

/** Frees the connection's settings. As in C, it leaves the socket open. Null is ignored. */
export function SSL_free(ssl: Nullable<SSL>): void {
  free('SSL_free', SSL, { ssl });
}

/** Gives the connection its socket, which stands in for C's file descriptor. Returns 1. */
export function SSL_set_fd(ssl: SSL, socket: Socket): number {
  check('SSL_set_fd')
    .live(SSL, { ssl })
    .that('a net.Socket', (value) => value instanceof Socket, { socket });
  if (ssl.accepted) misuse('SSL_set_fd', 'ssl', 'has begun its handshake already');
  // An error with no listener would end the process. SSL_accept finds the socket closed instead.
  ssl.link.socket = socket.on('error', () => {});
  return 1;
}

/**
 * Returns the stream that takes the place of `SSL_read`, `SSL_write` and `SSL_shutdown`, or null until
 * {@link SSL_accept} has succeeded. It outlives `ssl`: close it with its `end` or `destroy`.
 */
export function SSL_get_stream(ssl: SSL): TLSSocket | null {
  check('SSL_get_stream').live(SSL, { ssl });
  return ssl.link.stream;
}
