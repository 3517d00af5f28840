import { createDiffieHellman } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ERR_clear_error, ERR_peek_error } from 'modp';
import { CkDh, CkString } from 'modp/chilkat';
import { projectRoot, scratchFolder } from '../support/programs.js';
import { hex, unhex } from '../support/values.js';
import { nodePeer, peerWithShortSecret, toBig, toBytes } from './peer.js';

const folder = scratchFolder();

function ssh1(value, bits = value.toString(2).length) {
  return hex([bits >> 8, bits, ...toBytes(value, Math.ceil(bits / 8))]).toUpperCase();
}

const bytesIn = (text) => unhex(text.slice(4));
const p = toBig(nodePeer(1).getPrime());

function known(index = 1) {
  const dh = new CkDh();
  dh.UseKnownPrime(index);
  return dh;
}

function expectSecretWith(peer, dh, E = dh.createE(256)) {
  const K = dh.findK(ssh1(toBig(peer.getPublicKey())));
  expect(K).toBe(ssh1(toBig(peer.computeSecret(bytesIn(E)))));
  return K;
}

function expectFailure(dh, result, reason) {
  expect([Boolean(result), dh.LastMethodSuccess]).toEqual([false, false]);
  expect(dh.LastErrorText).toContain(reason);
}

describe('groups', () => {
  test.each([1, 2, 5, 14, 15, 16, 17, 18].map((group, i) => [i + 1, group]))(
    'known prime %d is group %d, and agrees a secret with Node',
    (index, group) => {
      const [dh, peer] = [new CkDh(), nodePeer(group)];
      expect([dh.UseKnownPrime(index), dh.LastMethodSuccess]).toEqual([undefined, true]);
      expect([dh.P, dh.G]).toEqual([ssh1(toBig(peer.getPrime())), 2]);
      expectSecretWith(peer, dh);
    },
  );

  test('GenPG makes a group that Node and SetPG accept', () => {
    const [dh, other] = [new CkDh(), new CkDh()];
    expect([dh.GenPG(512, 5), dh.G, dh.P.slice(0, 4)]).toEqual([true, 5, '0200']);
    const peer = createDiffieHellman(bytesIn(dh.P), 5);
    expect([peer.verifyError, other.SetPG(dh.p().toLowerCase(), 5)]).toEqual([0, true]);
    peer.generateKeys();
    expectSecretWith(peer, dh);
    expectSecretWith(peer, other);
  });

  test('a refused group leaves the old one, its private key and the error queue', () => {
    ERR_clear_error();
    const dh = known();
    const E = dh.createE(256);
    expectFailure(dh, dh.SetPG(ssh1(p + 2n), 2), 'p is not prime');
    expectFailure(dh, dh.SetPG(ssh1(p + 1n), 2), 'p is not prime');
    expectFailure(dh, dh.SetPG(ssh1(2n ** 521n - 1n), 2), 'p is not a safe prime');
    expectFailure(dh, dh.SetPG(ssh1(23n), 5), 'the minimum is 512');
    expectFailure(dh, dh.SetPG(ssh1(2n ** 19937n - 1n), 2), 'the maximum is 10000');
    expectFailure(dh, dh.SetPG(p.toString(16), 2), 'not an SSH1 number');
    for (const g of [1, 0, -2]) expectFailure(dh, dh.SetPG(ssh1(p), g), 'g is not suitable');
    expectFailure(dh, dh.GenPG(256, 2), 'the minimum is 512');
    expectFailure(dh, dh.GenPG(10001, 2), 'the maximum is 10000');
    expectFailure(dh, dh.GenPG(512, 1), 'bad generator');
    for (const index of [0, 9, -1]) expectFailure(dh, dh.UseKnownPrime(index), 'from 1 to 8');
    expectFailure(dh, dh.createE(1), 'at least 2');
    expectSecretWith(nodePeer(1), dh, E);
    expect(ERR_peek_error()).toBe(0);
  });
});

describe('the exchange', () => {
  test('needs a group, and a private key made in that group', () => {
    const dh = new CkDh();
    expect([dh.P, dh.G, dh.createE(256)]).toEqual(['', 0, null]);
    expectFailure(dh, dh.findK(ssh1(4n)), 'no group');
    dh.UseKnownPrime(1);
    dh.createE(256);
    dh.UseKnownPrime(2);
    expectFailure(dh, dh.findK(ssh1(4n)), 'call CreateE first');
    dh.dispose();
    expectFailure(dh, dh.createE(256), 'no group');
  });

  test('numBits is the length of the exponent', () => {
    const dh = known();
    for (const numBits of [2, 5, 8, 9]) {
      // E is 2^x, which these exponents leave below p.
      const x = parseInt(dh.createE(numBits).slice(0, 4), 16) - 1;
      expect(x.toString(2)).toHaveLength(numBits);
    }
    expectSecretWith(nodePeer(1), dh, dh.createE(1e9));
  });

  test('each CreateE draws a new key, and the last one counts', () => {
    const dh = known();
    const [first, second] = [dh.createE(256), dh.createE(256)];
    expect(second).not.toBe(first);
    expectSecretWith(nodePeer(1), dh, second);
  });

  test('a short secret has its true length', () => {
    const dh = known();
    const E = dh.createE(256);
    const K = expectSecretWith(peerWithShortSecret(1, bytesIn(E)), dh, E);
    expect(bytesIn(K).length).toBeLessThan(96);
  });

  test('E may be in lower case, and may overstate its count', () => {
    const dh = known();
    dh.createE(256);
    const K = dh.findK(ssh1(0x1abcn));
    expect(dh.LastMethodSuccess).toBe(true);
    for (const E of ['000d1abc', '00101ABC', ssh1(0x1abcn, 4096)]) expect(dh.findK(E)).toBe(K);
  });

  test('a malformed or degenerate E is refused', () => {
    const dh = known();
    dh.createE(256);
    const malformed = [null, '', '00', '000D1AB', '000D1A', '000D1ABC00', '000C1ABC', '000D1ABG'];
    for (const E of malformed) expectFailure(dh, dh.findK(E), 'error: E ');
    for (const E of ['0000', ...[1n, p - 1n, p, p * p].map((value) => ssh1(value))]) {
      expectFailure(dh, dh.findK(E), 'not between 1 and p - 1');
    }
  });

  test('CreateE and FindK replace the text of a CkString, and empty it on failure', () => {
    const [alice, bob] = [known(), known()];
    const [E, K] = [new CkString(), new CkString()];
    K.setString('old');
    expect([alice.CreateE(256, E), alice.FindK(bob.createE(256), K)]).toEqual([true, true]);
    expect(K.getString()).toBe(bob.findK(E.getString()));
    expect([alice.FindK('', K), K.isEmpty()]).toEqual([false, true]);
  });

  test('CreateE and FindK return the string when they have no CkString to fill', () => {
    const [alice, bob] = [known(), known()];
    const [E, F] = [alice.CreateE(256), bob.createE(256)];
    expect(alice.FindK(F)).toMatch(/^[0-9A-F]{100,}$/);
    expect([alice.FindK(F), alice.FindK(''), alice.CreateE(0)]).toEqual([bob.findK(E), null, null]);
  });

  test('a wrong type throws before anything changes', () => {
    const dh = known();
    const E = dh.createE(256);
    expect(() => dh.CreateE(256, '')).toThrow('CreateE: outStr must be a CkString');
    expect(() => dh.createE('256')).toThrow('CreateE: numBits must be an integer');
    expect(() => dh.SetPG(p, 2)).toThrow('SetPG: p must be a string');
    expectSecretWith(nodePeer(1), dh, E);
  });
});

describe('properties', () => {
  const TEXTS = ['P', 'LastErrorText', 'LastErrorHtml', 'LastErrorXml', 'Version'];

  test.each([true, false])('read the same in each form, and leave success %s', (success) => {
    const [dh, out] = [known(), new CkString()];
    dh.createE(success ? 256 : 0);
    dh.put_DebugLogFilePath('unused.log');
    for (const name of [...TEXTS, 'DebugLogFilePath']) {
      dh[`get_${name}`](out);
      expect(dh[name]).not.toBe('');
      const lowerCase = dh[name[0].toLowerCase() + name.slice(1)]();
      expect([out.getString(), lowerCase]).toEqual([dh[name], dh[name]]);
    }
    expect([dh.get_G(), dh.get_LastMethodSuccess()]).toEqual([2, success]);
  });

  test.each(['LastMethodSuccess', 'Utf8', 'VerboseLogging'])('%s is a writable flag', (name) => {
    const dh = new CkDh();
    dh[`put_${name}`](true);
    expect(dh[name]).toBe(true);
    dh[name] = false;
    expect(dh[`get_${name}`]()).toBe(false);
  });

  test.each([...TEXTS, 'G'])('%s is read-only', (name) => {
    const dh = known();
    expect([Reflect.set(dh, name, '5'), `put_${name}` in dh]).toEqual([false, false]);
  });

  test("Version is the package's", () => {
    const { version } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
    expect(new CkDh().Version).toBe(version);
  });
});

describe('logs', () => {
  test('each call appends to the debug file, and none holds a secret', () => {
    const dh = new CkDh();
    dh.DebugLogFilePath = join(folder, 'debug.log');
    dh.VerboseLogging = true;
    const logs = [];
    const logged = (result) => (logs.push(dh.LastErrorText), result);
    expect(logged(dh.UnlockComponent('licence-key'))).toBe(true);
    logged(dh.UseKnownPrime(1));
    const K = logged(dh.findK(logged(dh.createE(256))));
    logged(dh.findK(K.slice(4)));
    const file = readFileSync(dh.DebugLogFilePath, 'utf8');
    expect(file).toBe(logs.join(''));
    expect(file).toMatch(/UnlockComponent.*UseKnownPrime.*CreateE.*elapsedMs.*Success.*Failed/s);
    expect(file).not.toMatch(/licence-key|[0-9a-f]{8}/i);
  });

  test('a debug file that cannot be written is reported, and fails no method', () => {
    const dh = known();
    dh.DebugLogFilePath = join(folder, 'missing', 'debug.log');
    expect(dh.createE(256)).not.toBeNull();
    expect([dh.LastMethodSuccess, dh.LastErrorText.includes('debugLogError')]).toEqual([
      true,
      true,
    ]);
  });

  test('SaveLastError writes the XML of the call before it', () => {
    const [dh, path] = [known(9), join(folder, 'error.xml')];
    const xml = dh.LastErrorXml;
    expect(xml).toContain('<error>the index must be from 1 to 8</error>');
    expect([dh.SaveLastError(path), dh.LastMethodSuccess]).toEqual([true, true]);
    expect([readFileSync(path, 'utf8'), dh.LastErrorXml]).toEqual([xml, xml]);
  });

  test('input stays text', () => {
    const dh = new CkDh();
    expectFailure(dh, dh.SaveLastError(join(folder, 'missing', '<b>&"\n\x01\ud800')), 'writing');
    for (const log of [dh.LastErrorHtml, dh.LastErrorXml]) {
      expect(log).toContain('&lt;b&gt;&amp;&quot;\ufffd\ufffd\ufffd');
      expect(log).not.toContain('<b>');
    }
  });
});

test('a CkString holds text', () => {
  const s = new CkString();
  s.setStringUtf8('a');
  s.append('b');
  s.appendUtf8('𝑥');
  expect([s.getStringUtf8(), s.getUtf8(), `${s}`]).toEqual(['ab𝑥', 'ab𝑥', 'ab𝑥']);
  expect([s.getNumChars(), s.equals('ab𝑥'), s.equals('ab')]).toEqual([3, true, false]);
  s.clear();
  expect(s.isEmpty()).toBe(true);
});
