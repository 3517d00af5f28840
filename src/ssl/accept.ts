// The handshake, which Node's `tls` module does.
import type { Socket } from 'node:net';
import { createServer, type TlsOptions, type TLSSocket } from 'node:tls';
import { DH } from '../dh/object.js';
import { check } from '../runtime/arguments.js';
import { withOwnErrors } from '../runtime/async-errors.js';
import { afterCallback, returnsObject } from '../runtime/callback.js';
import { attempt, collectErrors, raise, setAside } from '../runtime/error-queue.js';
import { ERR_LIB_SSL } from '../runtime/reasons/common.js';
import { SSL_R_READ_BIO_NOT_SET, SSL_R_SSL_HANDSHAKE_FAILURE } from '../runtime/reasons/ssl.js';
import { SSL } from './connection.js';
import { dhparamFor } from './group.js';
import { failAsNode } from './node-errors.js';
import { nodeOptions } from './node-options.js';

/** Hands the socket to a server that never listens: only there does Node report every way to fail. */
function handshake(socket: Socket, options: TlsOptions): Promise<TLSSocket> {
  return new Promise((resolve, reject) => {
    if (socket.destroyed || socket.readableEnded) {
      socket.destroy();
      throw Object.assign(new Error('the socket is closed'), { code: 'ECONNRESET' });
    }
    // A peer that stops sending in the middle of a handshake is gone.
    const { allowHalfOpen } = socket;
    socket.allowHalfOpen = false;
    try {
      createServer(options)
        .on('secureConnection', (stream) =>
          resolve(Object.assign(stream, { allowHalfOpen }).on('error', () => {})),
        )
        .on('tlsClientError', (error, stream) => (stream.destroy(), reject(error)))
        .emit('connection', socket);
    } catch (thrown) {
      socket.destroy();
      throw thrown;
    }
  });
}

/**
 * Does the server's handshake on the socket from {@link SSL_set_fd}. Node does it, with the group that
 * the setters chose, and allows it two minutes. A second call gives the same promise.
 *
 * @returns A promise that never rejects: of 1, or of -1 with the socket closed and the reason on the
 *   error queue. Misuse, and an exception from the DH callback, are thrown by the call itself.
 */
export function SSL_accept(ssl: SSL): Promise<number> {
  check('SSL_accept').live(SSL, { ssl });
  const { ctx, settings } = ssl;
  const { socket } = ssl.link;
  if (ssl.accepted) return ssl.accepted;
  if (!socket) {
    return withOwnErrors(async (errors) => {
      collectErrors(errors, () =>
        raise(ERR_LIB_SSL, SSL_R_READ_BIO_NOT_SET, 'call SSL_set_fd first'),
      );
      return -1;
    });
  }

  // OpenSSL looks at the group only once it has chosen a DHE suite, so a bad one need not matter.
  const group = setAside(() =>
    dhparamFor('SSL_accept', settings, (callback) =>
      afterCallback(
        'SSL_accept',
        'the DH callback',
        returnsObject(DH),
        callback(ssl, 0, 1024) ?? null,
        [ssl],
      ),
    ),
  );
  const options = {
    ...nodeOptions(ctx, settings, group.result ?? undefined),
    ticketKeys: Buffer.from(ctx.ticketKeys),
  };
  return (ssl.accepted = withOwnErrors(async (errors) => {
    try {
      ssl.link.stream = await handshake(socket, options);
      return 1;
    } catch (error) {
      errors.push(...group.errors);
      return collectErrors(errors, () =>
        attempt(-1, () => failAsNode(error, SSL_R_SSL_HANDSHAKE_FAILURE)),
      );
    }
  }));
}
