// The group that `openssl s_client` is really given.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as https from 'node:https';
import { join } from 'node:path';
import * as tls from 'node:tls';
import * as modp from 'modp';
import * as ssl from 'modp/ssl';
import { listForNode } from '../../src/ssl/cipher-list.js';
import { dhOf, modpPrime, numbersOf } from '../support/dh.js';
import { openssl, opensslPath, projectRoot, scratchFolder } from '../support/programs.js';
import { writeIdentity } from './certificates.js';
import { contextWith, greeter, whileListening } from './server.js';

const folder = scratchFolder();
const identity = writeIdentity(folder, 'server', 2048);

const ffdhe = (bits) => modp.DH_new_by_nid(modp[`NID_ffdhe${bits}`]);
const primeOf = (dh) => numbersOf(modp, dh).p;

/** The numbers of the ServerKeyExchange message in s_client's trace; null if there was none. */
function keyExchangeIn(trace) {
  const dump = /ServerKeyExchange\n((?: {4}.*\n)+)/.exec(trace);
  if (!dump) return null;
  let rest = dump[1].replace(/\s/g, '').slice(8);
  const [p, g, pub] = [0, 1, 2].map(() => {
    const end = 4 + 2 * parseInt(rest.slice(0, 4), 16);
    const value = BigInt(`0x${rest.slice(4, end)}`);
    rest = rest.slice(end);
    return value;
  });
  return { p, g, pub };
}

/** Connects on a DHE suite, and returns what the server offered if the handshake succeeds. */
function sClient(port, ...extra) {
  const args = [
    's_client',
    '-connect',
    `127.0.0.1:${port}`,
    '-tls1_2',
    '-cipher',
    'DHE+aRSA:@SECLEVEL=0',
    '-msg',
  ];
  return new Promise((resolve) => {
    execFile(opensslPath, [...args, ...extra], (_, output) => {
      const bits = Number(/Temp Key: DH, (\d+) bits/.exec(output)?.[1]);
      resolve(/Cipher is DHE/.test(output) ? { ...keyExchangeIn(output), bits, output } : null);
    }).stdin.end();
  });
}

const offered = (ctx, configure) => whileListening(greeter(ctx, { configure }), sClient);

function pkeyOf(dh) {
  const pkey = modp.EVP_PKEY_new();
  modp.EVP_PKEY_assign_DH(pkey, dh);
  return pkey;
}

describe.each(['SSL_CTX', 'SSL'])('the setters of %s', (prefix) => {
  const set = (name, object, value) => ssl[`${prefix}_${name}`](object, value);
  const offeredAfter = (configure) => {
    const ctx = contextWith(identity);
    if (prefix === 'SSL') return offered(ctx, configure);
    configure(ctx);
    return offered(ctx);
  };

  test('set_tmp_dh keeps parameters that are freed at once', async () => {
    const group = await offeredAfter((object) => {
      using dh = dhOf(modp, { p: modpPrime(15), g: 5n });
      set('set_tmp_dh', object, dh);
    });
    expect(group).toMatchObject({ p: modpPrime(15), g: 5n, bits: 3072 });
  });

  test('set0_tmp_dh_pkey offers a group with a small subgroup', async () => {
    const { p, g } = numbersOf(modp, modp.DH_get_2048_256());
    const group = await offeredAfter((object) =>
      set('set0_tmp_dh_pkey', object, pkeyOf(modp.DH_get_2048_256())),
    );
    expect(group).toMatchObject({ p, g, bits: 2048 });
  });

  test('the callback runs once, and keeps its parameters', async () => {
    const dh = ffdhe(3072);
    const callback = jest.fn(() => dh);
    const group = await offeredAfter((object) => set('set_tmp_dh_callback', object, callback));
    expect(group.p).toBe(primeOf(dh));
    expect(
      callback.mock.calls.map(([connection, ...rest]) => [String(connection), ...rest]),
    ).toEqual([['[object SSL]', 0, 1024]]);
  });

  test('parameters come before the callback, and the automatic choice before both', async () => {
    const callback = jest.fn();
    const withAuto = (onoff) =>
      offeredAfter((object) => {
        set('set_dh_auto', object, onoff);
        set('set_tmp_dh', object, ffdhe(2048));
        set('set_tmp_dh_callback', object, callback);
      });
    expect((await withAuto(0)).p).toBe(primeOf(ffdhe(2048)));
    expect((await withAuto(1)).p).toBe(modpPrime(14));
    expect(callback).not.toHaveBeenCalled();
  });
});

test("a connection has the context's settings as they were, unless it sets its own", async () => {
  const ctx = contextWith(identity);
  ssl.SSL_CTX_set_tmp_dh(ctx, ffdhe(2048));
  expect((await offered(ctx, () => ssl.SSL_CTX_set_tmp_dh(ctx, ffdhe(3072)))).bits).toBe(2048);
  expect(
    (await offered(ctx, (connection) => ssl.SSL_set_tmp_dh(connection, ffdhe(4096)))).bits,
  ).toBe(4096);
  expect(
    (await offered(ctx, (connection) => ssl.SSL_set_tmp_dh_callback(connection, () => null))).bits,
  ).toBe(3072);
});

test('every connection gets a new key', async () => {
  const ctx = contextWith(identity);
  const dh = ffdhe(2048);
  modp.DH_generate_key(dh);
  ssl.SSL_CTX_set_tmp_dh(ctx, dh);
  const groups = await whileListening(greeter(ctx), (port) =>
    Promise.all([1, 2, 3, 4].map(() => sClient(port))),
  );
  expect(new Set([numbersOf(modp, dh).pub, ...groups.map(({ pub }) => pub)]).size).toBe(5);
});

test('with no parameters, DHE is not negotiated', async () => {
  const accepts = [];
  expect(await whileListening(greeter(contextWith(identity), { accepts }), sClient)).toBeNull();
  expect(accepts).toEqual([{ code: -1, errors: [expect.stringMatching(/0A0000C1/)] }]);
});

/** Starts a program that prints the loopback port on which it listens. */
async function whileRunning(program, args, use) {
  const child = spawn(program, args, { cwd: projectRoot, stdio: ['pipe', 'pipe', 'ignore'] });
  try {
    let output = '';
    for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
      const port = /127\.0\.0\.1:(\d+)\n/.exec((output += chunk))?.[1];
      if (port) return await use(port);
    }
    throw new Error(`${program} did not start: ${output}`);
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}

test.each([
  [1024, 1, 2],
  [2048, 1, 14],
  [3072, 2, 15],
  [4096, 2, 16],
])(
  "the automatic group for a %d-bit certificate at level %d is s_server's",
  async (bits, level, group) => {
    const { certificate, key } = writeIdentity(folder, bits, bits);
    const ctx = ssl.SSL_CTX_new(ssl.TLS_server_method());
    ssl.SSL_CTX_set_security_level(ctx, level);
    ssl.SSL_CTX_use_PrivateKey_file(ctx, key, ssl.SSL_FILETYPE_PEM);
    ssl.SSL_CTX_use_certificate_chain_file(ctx, certificate);
    ssl.SSL_CTX_set_dh_auto(ctx, 1);
    const args = [
      's_server',
      '-accept',
      '127.0.0.1:0',
      '-cert',
      certificate,
      '-key',
      key,
      '-cipher',
      `DEFAULT:@SECLEVEL=${level}`,
    ];
    const [ours, theirs] = [await offered(ctx), await whileRunning(opensslPath, args, sClient)];
    expect([ours.p, theirs.p]).toEqual([modpPrime(group), modpPrime(group)]);
  },
);

test.each([
  ['tls', tls],
  ['https', https],
])("%s.createServer takes the context's options", async (_, module) => {
  const ctx = contextWith(identity);
  ssl.SSL_CTX_set_tmp_dh(ctx, ffdhe(3072));
  const server = module.createServer(ssl.SSL_CTX_get_node_options(ctx));
  server.on('secureConnection', (stream) => stream.resume());
  expect((await whileListening(server, sClient)).p).toBe(primeOf(ffdhe(3072)));
});

test('the example serves the parameters of a file', async () => {
  const file = join(folder, 'dhparam.pem');
  openssl([
    'genpkey',
    '-genparam',
    '-algorithm',
    'DH',
    '-pkeyopt',
    'group:ffdhe3072',
    '-out',
    file,
  ]);
  const example = ['examples/tls-server/index.ts', identity.certificate, identity.key, file, '0'];
  const args = ['node_modules/.bin/tsx', '--tsconfig', 'tsconfig.built.json', ...example];
  const { p, output } = await whileRunning(process.execPath, args, (port) =>
    sClient(port, '-ign_eof'),
  );
  expect(p).toBe(primeOf(ffdhe(3072)));
  expect(output).toContain('Hello over DHE-RSA-AES');
});

test('set_tmp_dh offers a group with a q and no name', async () => {
  const { p, q, g } = numbersOf(modp, modp.DH_get_2048_256());
  const [ctx, group] = [contextWith(identity), { p, g: (g * g) % p }];
  ssl.SSL_CTX_set_tmp_dh(ctx, dhOf(modp, { ...group, q }));
  expect(await offered(ctx)).toMatchObject(group);
});

test('a newest version of SSL 3 leaves none, even at security level 0', async () => {
  const [ctx, accepts] = [contextWith(identity), []];
  ssl.SSL_CTX_set_dh_auto(ctx, 1);
  ssl.SSL_CTX_set_security_level(ctx, 0);
  const oldClient = (port) =>
    new Promise((resolve) => {
      const args = ['-connect', `127.0.0.1:${port}`, '-tls1', '-cipher', 'DHE:@SECLEVEL=0'];
      execFile(opensslPath, ['s_client', ...args], resolve).stdin.end();
    });
  for (const version of [0x301, 0x300]) {
    ssl.SSL_CTX_set_max_proto_version(ctx, version);
    await whileListening(greeter(ctx, { accepts }), oldClient);
  }
  expect(accepts).toEqual([
    { code: 1, errors: [] },
    { code: -1, errors: [expect.stringMatching(/0A0000BF/)] },
  ]);
});

test('every standard name of a suite that Node can negotiate becomes its name in OpenSSL', () => {
  const { stdout } = openssl(['ciphers', '-stdname', 'ALL:COMPLEMENTOFALL:@SECLEVEL=0']);
  const suites = [...String(stdout).matchAll(/^(\w+_WITH_\w+) +- (\S+)/gm)];
  expect(suites.length).toBeGreaterThan(100);
  for (const [, standard, own] of suites) {
    expect(listForNode(standard)).toBe(/PSK|SRP/.test(own) ? `,${standard}` : own);
  }
});
