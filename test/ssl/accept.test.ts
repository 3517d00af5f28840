import { once } from 'node:events';
import { connect, createServer, Socket } from 'node:net';
import * as tls from 'node:tls';
import * as modp from 'modp';
import * as ssl from 'modp/ssl';
import { firstError } from '../support/differential.js';
import { scratchFolder } from '../support/programs.js';
import { writeIdentity } from './certificates.js';
import { contextWith, greeter, whileListening } from './server.js';

const identity = writeIdentity(scratchFolder(), 'server', 2048);
const CLIENT = {
  host: '127.0.0.1',
  rejectUnauthorized: false,
  maxVersion: 'TLSv1.2',
  ciphers: 'DHE',
};

function automatic() {
  const ctx = contextWith(identity);
  ssl.SSL_CTX_set_dh_auto(ctx, true);
  return ctx;
}

async function greeting(port, options) {
  const stream = tls.connect({ port, ...CLIENT, ...options });
  return Buffer.concat(await stream.toArray()).toString();
}

/** A real client's first message. */
async function clientHello() {
  const server = createServer();
  return whileListening(server, async (port) => {
    tls.connect({ port, ...CLIENT }).on('error', () => {});
    const [socket] = await once(server, 'connection');
    const [hello] = await once(socket, 'data');
    socket.destroy();
    return hello;
  });
}

test.each([false, true])(
  '200 clients, half of which drop out, leave the server up and no socket open (allowHalfOpen %s)',
  async (allowHalfOpen) => {
    const hello = await clientHello();
    const ways = [
      (socket) => socket.end(),
      (socket) => socket.end(hello.subarray(0, 20)),
      (socket) => socket.end(hello),
      (socket) => socket.once('data', () => socket.resetAndDestroy()).write(hello),
      (socket) => socket.end('GET / HTTP/1.1\r\n\r\n'),
    ];
    const dropOut = (port, way) =>
      new Promise((resolve) =>
        way(
          connect(port, '127.0.0.1')
            .on('error', () => {})
            .on('close', resolve)
            .resume(),
        ),
      );

    const accepts = [];
    const server = greeter(automatic(), { accepts, allowHalfOpen });
    await whileListening(server, async (port) => {
      const clients = Array.from({ length: 200 }, (_, i) =>
        i % 2 ? greeting(port) : dropOut(port, ways[(i / 2) % 5]),
      );
      expect((await Promise.all(clients)).filter((text) => text === 'hello\n')).toHaveLength(100);
      expect(await greeting(port)).toBe('hello\n');
    });
    expect(
      await new Promise((resolve) => server.getConnections((_, count) => resolve(count))),
    ).toBe(0);
    await new Promise((resolve) => setTimeout(resolve));
    expect(accepts.filter(({ code, errors }) => code === 1 && errors.length === 0)).toHaveLength(
      101,
    );
    expect(accepts.filter(({ code, errors }) => code === -1 && errors.length === 1)).toHaveLength(
      100,
    );
  },
);

test('a group from the callback that will not do costs only the DHE suites', async () => {
  const ctx = contextWith(identity);
  const answers = [null, null, modp.DH_get_1024_160()];
  ssl.SSL_CTX_set_tmp_dh_callback(ctx, () => answers.shift());
  const accepts = [];
  await whileListening(greeter(ctx, { accepts }), async (port) => {
    expect(await greeting(port, { ciphers: 'DHE:ECDHE' })).toBe('hello\n');
    await expect(greeting(port)).rejects.toThrow();
    await expect(greeting(port)).rejects.toThrow();
  });
  expect(accepts.map(({ code, errors }) => [code, errors[0]?.split(':')[1]])).toEqual([
    [1, undefined],
    [-1, '0A0000AB'],
    [-1, '0A00018A'],
  ]);
});

test('a session can be resumed on another connection', async () => {
  await whileListening(greeter(automatic()), async (port) => {
    const [session] = await once(tls.connect({ port, ...CLIENT }).resume(), 'session');
    const second = tls.connect({ port, ...CLIENT, session }).resume();
    await once(second, 'secureConnect');
    expect(second.isSessionReused()).toBe(true);
  });
});

test('SSL_accept gives -1 with no socket, and with a closed one', async () => {
  const connection = ssl.SSL_new(automatic());
  expect([await ssl.SSL_accept(connection), firstError(modp)]).toEqual([
    -1,
    expect.stringMatching(/0A0000D3/),
  ]);
  ssl.SSL_set_fd(connection, new Socket().destroy());
  const accepted = ssl.SSL_accept(connection);
  expect(ssl.SSL_accept(connection)).toBe(accepted);
  expect([await accepted, firstError(modp)]).toEqual([-1, expect.stringMatching(/0A000126/)]);
  expect(ssl.SSL_get_stream(connection)).toBeNull();
});

test("misuse and a callback's exception are thrown at once", () => {
  const connection = ssl.SSL_new(contextWith(identity));
  expect(() => ssl.SSL_set_fd(connection, 3)).toThrow(
    'SSL_set_fd: socket must be a net.Socket, not 3',
  );
  ssl.SSL_set_fd(connection, new Socket());
  ssl.SSL_set_tmp_dh_callback(connection, () => {
    throw new Error('no parameters today');
  });
  expect(() => ssl.SSL_accept(connection)).toThrow('no parameters today');
  for (const result of [Promise.resolve(null), false, 0]) {
    ssl.SSL_set_tmp_dh_callback(connection, () => result);
    expect(() => ssl.SSL_accept(connection)).toThrow("the DH callback's result must be of type DH");
  }
  ssl.SSL_set_tmp_dh_callback(connection, () => (ssl.SSL_free(connection), null));
  expect(() => ssl.SSL_accept(connection)).toThrow('the DH callback freed the SSL');
  expect(() => ssl.SSL_accept(connection)).toThrow('SSL_accept: ssl was already freed');
});

test("Node's options cannot come from a callback", () => {
  const ctx = contextWith(identity);
  expect(ssl.SSL_CTX_get_node_options(ctx)).toMatchObject({
    ciphers: 'DEFAULT:@SECLEVEL=2',
    dhparam: undefined,
  });
  ssl.SSL_CTX_set_tmp_dh_callback(ctx, () => null);
  expect([ssl.SSL_CTX_get_node_options(ctx), firstError(modp)]).toEqual([
    null,
    expect.stringMatching(/0A0000AB/),
  ]);
});

test.each([
  ['DHE+AESGCM:!TLS_DHE_RSA_WITH_AES_128_GCM_SHA256', [-1, 1]],
  ['TLS_DHE_RSA_WITH_AES_128_GCM_SHA256', [1, -1]],
  ['TLS_AES_128_GCM_SHA256:DHE+AESGCM -TLS_DHE_RSA_WITH_AES_256_GCM_SHA384', [1, -1]],
])('the cipher list %s is obeyed', async (list, codes) => {
  const [ctx, accepts] = [automatic(), []];
  expect(ssl.SSL_CTX_set_cipher_list(ctx, list)).toBe(1);
  await whileListening(greeter(ctx, { accepts }), async (port) => {
    for (const ciphers of ['DHE-RSA-AES128-GCM-SHA256', 'DHE-RSA-AES256-GCM-SHA384']) {
      await greeting(port, { ciphers }).catch(() => {});
    }
  });
  expect(accepts.map(({ code }) => code)).toEqual(codes);
});
