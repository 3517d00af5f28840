import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * A port on loopback, for a program that cannot choose its own. It lies below those that the system
 * hands out, so no other test's socket takes it before the program has started.
 */
export async function freePort() {
  for (;;) {
    const [server, port] = [createServer(), randomInt(20_000, 32_768)];
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      await once(server.close(), 'close');
      return port;
    } catch (error) {
      if (error.code !== 'EADDRINUSE') throw error;
    }
  }
}
