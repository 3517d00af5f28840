// OpenSSH's server on loopback, with its own files and nobody to let in.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, readdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { freePort } from '../support/ports.js';
import { run } from '../support/programs.js';

/** sshd insists on an absolute path. */
const SSHD = process.env.MODP_SSHD ?? '/usr/sbin/sshd';
const NOBODY = 65534;

/** A line of moduli(5): a safe prime that passed the sieve and Miller-Rabin. */
const moduliLine = ({ p, g }) =>
  `20200101000000 2 6 100 ${p.toString(2).length - 1} ${g.toString(16)} ${p.toString(16)}\n`;

/** Starts a server that offers these `groups` for group exchange. Call `stop` when done. */
export async function startSshd(folder, groups, methods) {
  const [hostKey, moduli, config] = ['host_key', 'moduli', 'config'].map((name) =>
    join(folder, name),
  );
  const port = await freePort();
  expect(run('ssh-keygen', ['-q', '-t', 'rsa', '-b', '2048', '-N', '', '-f', hostKey]).status).toBe(
    0,
  );
  writeFileSync(moduli, groups.map(moduliLine).join(''));
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${hostKey}`,
    `ModuliFile ${moduli}`,
    `KexAlgorithms ${methods.join(',')}`,
    'PidFile none',
    'DenyUsers *',
  ];
  writeFileSync(config, `${settings.join('\n')}\n`);

  // Only as root does sshd need its privilege separation directory, which a fresh machine lacks.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : null;
  if (user) {
    for (const name of ['.', ...readdirSync(folder)]) chownSync(join(folder, name), NOBODY, NOBODY);
  }
  const child = spawn(SSHD, ['-D', '-e', '-f', config], { cwd: folder, ...user });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));

  /** Resolves once the log matches, and rejects if the server ends first. */
  async function logged(pattern) {
    const ended = closed.then(() => Promise.reject(new Error(`sshd ended: ${log}`)));
    ended.catch(() => {});
    while (!pattern.test(log)) await Promise.race([once(child.stderr, 'data'), ended]);
  }

  await logged(/Server listening/);
  return { port, publicKeyFile: `${hostKey}.pub`, logged, stop: () => (child.kill(), closed) };
}

/** Calls `use` with the port of a relay, whose `alter` may change each of the server's messages in place. */
export async function throughRelay(port, alter, use) {
  const relay = createServer((client) => {
    const server = connect(port, '127.0.0.1');
    client.pipe(server);
    let unread = Buffer.alloc(0);
    let greeted = false;
    server.on('data', (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      while (unread.length >= 4) {
        const length = greeted ? 4 + unread.readUInt32BE() : unread.indexOf('\n') + 1;
        if (length === 0 || length > unread.length) break;
        const unit = unread.subarray(0, length);
        if (greeted) alter({ type: unit[5], payload: unit.subarray(5, length - unit[4]) });
        else alter({ type: 'version', payload: unit.subarray(0, -2) });
        client.write(unit);
        [unread, greeted] = [unread.subarray(length), true];
      }
    });
    server.on('error', () => {}).on('close', () => client.end());
    client.on('error', () => {}).on('close', () => server.destroy());
  });
  try {
    await once(relay.listen(0, '127.0.0.1'), 'listening');
    return await use(relay.address().port);
  } finally {
    await once(relay.close(), 'close');
  }
}
