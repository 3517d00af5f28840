// The playground in Chromium, served by its own command.
import { spawn } from 'node:child_process';
import {
  checkPrimeSync,
  createDiffieHellman,
  generateKeyPairSync,
  generatePrimeSync,
} from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { bigintPower } from '../../bench/numbers.js';
import { launchChromium, newPage } from '../support/browser.js';
import { modpPrime } from '../support/dh.js';
import { openssl, projectRoot, scratchFolder } from '../support/programs.js';
import { parametersDer, parametersPem } from './parameters.js';
import { exampleArguments, runExample } from './run.js';

let server, url, browser, page, faults;

beforeAll(async () => {
  server = spawn(process.execPath, exampleArguments('playground/serve.ts'), {
    cwd: projectRoot,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
  browser = await launchChromium();
  page = await newPage(browser);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
});
afterAll(async () => {
  server.kill();
  await browser?.close();
});
beforeEach(async () => {
  faults = [];
  await page.goto('about:blank');
  await page.goto(url);
});
afterEach(() => expect(faults).toEqual([]));

const button = (name) => page.getByRole('button', { name, exact: true });
const textarea = () => page.getByLabel('Paste PEM here');
const focused = () =>
  page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

/** Waits for a verdict, and returns the live region's text and the facts. */
async function report() {
  await page.waitForSelector('.verdict:not([data-verdict=empty], [data-verdict=checking])');
  const facts = await page.$$eval('#inspect-facts div', (items) =>
    items.map((item) => [...item.children].map((part) => part.textContent)),
  );
  return {
    verdict: await page.innerText('#inspect-status[role=status]'),
    notes: await page.innerText('#inspect-notes'),
    ...Object.fromEntries(facts),
  };
}

const paste = (text) => textarea().fill(text).then(report);

async function drop(content, name = 'parameters') {
  const dataTransfer = await page.evaluateHandle(
    ([base64, name]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      return transfer;
    },
    [Buffer.from(content).toString('base64'), name],
  );
  await page.dispatchEvent('#inspect-text', 'drop', { dataTransfer });
  return report();
}

/** Waits for a panel's work to end, and returns its live region's text. */
async function outcome(panel) {
  await page.waitForSelector(`#${panel}[data-state]:not([data-state=busy])`);
  return page.textContent(`#${panel}-status[role=status]`);
}

async function workersEnd() {
  await Promise.all(
    page.workers().map((worker) => new Promise((done) => worker.on('close', done))),
  );
}

const p = modpPrime(14);
/** The numbers of a group with a 224-bit q. */
const short = (() => {
  const { stdout } = openssl([
    'genpkey',
    '-genparam',
    '-algorithm',
    'DHX',
    '-pkeyopt',
    'group:dh_2048_224',
  ]);
  const listing = String(openssl(['asn1parse'], { input: stdout }).stdout);
  const [p, g, q] = listing.match(/(?<=INTEGER +:)\w+/g).map((hex) => BigInt(`0x${hex}`));
  return { p, q, g: g ** 2n % p };
})();
const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 });
const pem = parametersPem('DH', p, 2n);
const without = (line) => pem.split('\n').toSpliced(line, 1).join('\n');
const opensslReads = (input) => openssl(['pkeyparam', '-noout'], { input }).status === 0;

const scratch = `${scratchFolder()}/parameters.pem`;

function opensslMakesKey(file) {
  writeFileSync(scratch, file);
  return openssl(['genpkey', '-paramfile', scratch]).status === 0;
}

async function download(link) {
  const [saved] = await Promise.all([page.waitForEvent('download'), link.press('Enter')]);
  return { name: saved.suggestedFilename(), content: readFileSync(await saved.path()) };
}

/** By keyboard, since a report that arrives during a click moves the button from under it. */
async function exchange() {
  await button('Exchange').press('Enter');
  return outcome('exchange');
}

describe('inspecting', () => {
  test.each([
    ['PKCS#3, PEM', parametersPem('DH', p, 2n), { Group: 'RFC 3526, group 14' }],
    [
      'PKCS#3, DER',
      parametersDer(p, 2n, 256n),
      { 'Private length': '256 bits', 'Generator g': '2' },
    ],
    [
      'X9.42, PEM',
      parametersPem('X9.42 DH', short.p, short.g, short.q),
      { Group: 'RFC 5114, group 23, with another generator' },
    ],
    ['X9.42, DER', parametersDer(short.p, short.g, short.q), { 'Subgroup order q': '224 bits' }],
    [
      'DSA, PEM',
      parametersPem('DSA', short.p, short.q, short.g),
      { 'Subgroup order q': '224 bits' },
    ],
    ['DSA, DER', parametersDer(short.p, short.q, short.g), { 'Subgroup order q': '224 bits' }],
  ])('recognises a dropped file of %s', async (Format, content, facts) => {
    const verdict = expect.stringMatching(/^Sound.*112 bits of security/s);
    expect(await drop(content)).toMatchObject({
      verdict,
      notes: '',
      Format,
      'Modulus p': '2048 bits',
      ...facts,
    });
  });

  test.each([
    ['a short prime', parametersPem('DH', modpPrime(2), 2n), /^Valid, but weak.*about 80 bits/s],
    ['a composite', parametersPem('DH', p + 2n, 2n), /^Not sound.*p is not prime/s],
    [
      'two faults',
      parametersPem('DH', 29n, 1n),
      /^Not sound.*not suitable.*not a safe prime.*too small/s,
    ],
    [
      'a wrong order',
      parametersPem('X9.42 DH', short.p, 2n, short.q),
      /^Not sound.*not have order q/s,
    ],
    [
      'a huge modulus',
      parametersPem('DH', 2n ** 30011n - 1n, 2n),
      /^Not sound.*too large: it has 30011/s,
    ],
    [
      'a private key',
      rsa.privateKey.export({ type: 'pkcs8', format: 'pem' }),
      /^No parameters.*PRIVATE KEY/s,
    ],
    ['no last line', without(-2), /^No parameters.*lacks its last line, -----END DH/s],
    ['no first line', without(0), /^No parameters.*lacks its first line, -----BEGIN DH/s],
    ['a lost line', without(3), /has only 220 of its 268 bytes: a line/],
    ['a lost first line of digits', without(1), /does not start as parameters do: a line/],
    ['a lost digit', pem.replace('////', '///'), /has only 267 of its 268 bytes/],
    ['a stray character', pem.replace('MIIB', 'MIIB*'), /not base64, after digit 4/],
    ['bare base64', pem.replace(/-.*-/g, ''), /lacks the BEGIN and END lines/],
    ['the wrong contents', parametersPem('DH', p), /not those of a DH group/],
    ['prose', 'good morning', /^No parameters.*neither PEM/s],
    ['prose that starts as DER does', '0 degrees', /^No parameters.*neither PEM/s],
  ])('says what is wrong with %s when pasted', async (_, text, verdict) => {
    expect((await paste(text)).verdict).toMatch(verdict);
  });

  test.each([
    [
      'a DER private key',
      rsa.privateKey.export({ type: 'pkcs8', format: 'der' }),
      /PKCS#8 private key/,
    ],
    [
      'a bare RSA key',
      rsa.publicKey.export({ type: 'pkcs1', format: 'der' }),
      /may be an RSA public key/,
    ],
    ['an empty file', '', /^No parameters found\s+The file is empty.$/],
    ['a blank file', '\n', /The file is blank/],
    ['half of some DER', parametersDer(p, 2n).subarray(0, 99), /only 99 of its 268 bytes/],
    ['a file that is too long', Buffer.alloc(2 ** 20 + 1), /over 1 MiB/],
  ])('says what is wrong with %s when dropped', async (_, content, verdict) => {
    expect((await drop(content)).verdict).toMatch(verdict);
  });

  test.each([
    ['ffdhe2048', /^Sound/],
    ['X9.42', /^Sound/],
    ['Too short', /^Valid, but weak/],
    ['One bit wrong', /^Not sound/],
  ])('the sample %s is what it says', async (name, verdict) => {
    await button(name).click();
    expect((await report()).verdict).toMatch(verdict);
  });

  test.each([
    ['indented', pem.replace(/^/gm, '  '), 'it is indented'],
    ['quoted', `key: "${pem}"`, 'text before its BEGIN'],
    ['on one line', pem.replaceAll('\n', ' '), 'on one line'],
    ['in JSON', JSON.stringify({ pem }), 'escapes'],
    ['in UTF-16', Buffer.from(`\ufeff${pem}`, 'utf16le'), 'UTF-16'],
    ['in unmarked big-endian UTF-16', Buffer.from(pem, 'utf16le').swap16(), 'UTF-16'],
    ['with bare carriage returns', pem.replaceAll('\n', '\r'), 'carriage return'],
    ['double-spaced', pem.replaceAll('\n', '\n\n'), 'blank lines'],
    ['with its END indented', pem.replace('-----END', ' $&'), 'a line to themselves'],
    ['with text after its END', `${pem.trim()}"`, 'a line to themselves'],
    ['with no-break spaces', pem.replace('MII', '\xa0$&'), 'more in it than base64'],
  ])('gives a clean copy of a file %s, which openssl cannot read', async (_, file, obstacle) => {
    expect(opensslReads(file)).toBe(false);
    const { verdict, notes } = await drop(file);
    expect(verdict).toMatch(/^Sound/);
    expect(notes).toMatch(new RegExp(`^OpenSSL will not read this as it is: .*${obstacle}`));
    const { content } = await download(page.getByRole('link', { name: 'Save a clean copy' }));
    expect([String(content), opensslReads(content)]).toEqual([pem, true]);
  });

  test.each([
    ['Windows line ends and a byte order mark', `\ufeff${pem.replaceAll('\n', '\r\n')}`],
    ['prose around it, and trailing spaces', `hello\n${pem.replaceAll('\n', ' \n')}bye`],
    ['only its digits indented', pem.replace(/^[^-]/gm, '\t$&')],
    ['its digits on one line', pem.replace(/(?<!-)\n(?!-)/g, '')],
    ['a blank line after BEGIN', pem.replace('\n', '\n\n')],
  ])('has no complaint about a file with %s, which openssl reads', async (_, file) => {
    expect(opensslReads(file)).toBe(true);
    expect(await drop(file)).toMatchObject({ verdict: expect.stringMatching(/^Sound/), notes: '' });
    expect(await page.getByRole('link').count()).toBe(0);
  });

  test('a clean copy of DSA parameters is still DSA parameters', async () => {
    const file = parametersPem('DSA', short.p, short.q, short.g);
    await drop(Buffer.from(`\ufeff${file}`, 'utf16le'));
    expect(await textarea().inputValue()).toBe(file);
    expect(String((await download(page.getByRole('link'))).content)).toBe(file);
  });

  test.each([
    ['RFC 2409, group 1', modpPrime(1), 2n, true],
    ['RFC 2409, group 2', modpPrime(2), 2n, true],
    ['RFC 2409, group 2, with another generator', modpPrime(2), 5n, true],
    ['RFC 3526, group 5', modpPrime(5), 2n, true],
    ['RFC 3526, group 15', modpPrime(15), 2n, false],
    ['no standard name', modpPrime(2) + 2n, 2n, false],
  ])('knows %s, and warns only of a short prime that many share', async (name, prime, g, warns) => {
    const { Group, notes } = await paste(parametersPem('DH', prime, g));
    expect([Group, notes.includes('widely shared')]).toEqual([name, warns]);
  });

  test.each([
    [
      'two groups',
      pem + parametersPem('DH', 29n, 2n),
      /2 blocks: DH PARAMETERS, DH PARAMETERS.*block 1 alone/,
    ],
    [
      'a key and a group',
      rsa.publicKey.export({ type: 'spki', format: 'pem' }) + pem,
      /2 blocks: PUBLIC KEY, DH PARAMETERS.*block 2 alone/,
    ],
    [
      'an indented group and a plain one',
      ` ${parametersPem('DH', 29n, 2n)}${pem}`,
      /^The file has 2.*block 2 alone/,
    ],
  ])('says which block it judged, of %s', async (_, file, notes) => {
    expect(await drop(file)).toMatchObject({
      Group: 'RFC 3526, group 14',
      notes: expect.stringMatching(notes),
    });
  });

  test('markup in a file or its name stays text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const text = `-----BEGIN ${markup}-----\nAAAA\n-----END ${markup}-----\n</textarea>${markup}`;
    expect((await drop(text, markup)).verdict).toContain(markup);
    expect(await page.textContent('#inspect-source')).toBe(markup);
    expect(await textarea().inputValue()).toBe(text);
    expect(await page.locator('img').count()).toBe(0);
  });

  describe('a group that takes long to check', () => {
    beforeEach(async () => {
      // A Mersenne prime, which must pass every round.
      await textarea().fill(parametersPem('DH', 2n ** 9689n - 1n, 5n));
      await page.locator('#inspect-facts', { hasText: '9689 bits' }).waitFor();
    });

    test('is described at once, and can be stopped', async () => {
      await button('Stop').press('Enter');
      expect(await report()).toMatchObject({
        verdict: expect.stringMatching(/^Not checked/),
        'Modulus p': '9689 bits',
      });
      expect(await focused()).toBe('inspect-text');
      await workersEnd();
    });

    test('gives way to the next input', async () => {
      expect((await paste('next')).verdict).toMatch(/^No parameters/);
      await workersEnd();
      expect(await report()).toEqual({
        verdict: expect.stringMatching(/^No parameters/),
        notes: '',
      });
    });
  });
});

describe('generating', () => {
  test('gives a download that openssl accepts, and a group for the other panels', async () => {
    await page.getByLabel('Size').selectOption('1024');
    await button('Generate').click();
    expect(await outcome('generate')).toMatch(/^Found a 1024-bit safe prime/);
    const { name, content: input } = await download(page.getByRole('link'));
    expect(name).toBe('dhparam-1024.pem');
    expect(openssl(['dhparam', '-check', '-noout'], { input }).stderr).toContain('appear to be ok');
    const prime = BigInt(
      `0x${/INTEGER +:(\w{256})\n/.exec(openssl(['asn1parse'], { input }).stdout)[1]}`,
    );
    expect([prime, prime >> 1n].map((n) => checkPrimeSync(n))).toEqual([true, true]);

    await button('Inspect it').click();
    expect((await report()).verdict).toMatch(/^Valid, but weak/);
    await page.selectOption('#exchange-group', 'generated');
    expect(await exchange()).toMatch(/^The 1024-bit secrets agree in the generated group/);

    await page.reload();
    expect(await page.textContent('#generate-pem')).toBe(String(input));
    expect(await exchange()).toMatch(/^The 1024-bit secrets agree in the generated group/);
  });

  test('takes a double click or a held key for one press, and holds the size meanwhile', async () => {
    const state = () => page.getAttribute('#generate', 'data-state');
    await page.getByLabel('Size').selectOption('4096');
    // A search that never ends, so that none can finish by luck.
    await page.evaluate(() => {
      window.Worker = class extends Worker {
        postMessage() {}
      };
    });
    await button('Generate').dblclick();
    expect([await state(), await page.getByLabel('Size').isDisabled()]).toEqual(['busy', true]);
    await page.keyboard.down('Enter');
    expect(await outcome('generate')).toBe('Cancelled.');
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    expect([await state(), await page.getByLabel('Size').isDisabled()]).toEqual(['idle', false]);
  });

  test('counts candidates as it goes, and ends its workers when cancelled', async () => {
    await page.getByLabel('Size').selectOption('4096');
    await button('Generate').press('Enter');
    await page.locator('#generate-candidates', { hasText: /^[1-9]/ }).waitFor();
    expect(page.workers()).not.toEqual([]);
    expect(await page.textContent('#generate-button:focus')).toBe('Cancel');
    await page.keyboard.press('Space');
    expect(await outcome('generate')).toBe('Cancelled.');
    expect(await page.textContent('#generate-button:focus')).toBe('Generate');
    expect(await page.getByRole('link').count()).toBe(0);
    await workersEnd();
  });
});

describe('an exchange', () => {
  async function exchangeInspected(text) {
    await paste(text);
    await page.selectOption('#exchange-group', 'inspected');
    return exchange();
  }

  test("shows one secret, and two keys of the inspected group's order", async () => {
    const file = parametersPem('DSA', short.p, short.q, short.g);
    expect(await exchangeInspected(file)).toMatch(/^The 2048-bit secrets agree/);
    const [aliceKey, aliceSecret, bobKey, bobSecret] = await page.locator('.hex').allTextContents();
    expect(aliceSecret).toBe(bobSecret);
    expect(new Set([aliceKey, bobKey, aliceSecret]).size).toBe(3);
    // x^(q + 1) = x in the subgroup.
    const node = createDiffieHellman(short.p.toString(16), 'hex');
    node.setPrivateKey((short.q + 1n).toString(16), 'hex');
    for (const hex of [aliceKey, bobKey, aliceSecret]) {
      expect(BigInt(`0x${node.computeSecret(hex, 'hex', 'hex')}`)).toBe(BigInt(`0x${hex}`));
    }
  });

  test.each([
    [
      'dhparam -dsaparam 3072',
      readFileSync(`${projectRoot}/test/inputs/dsaparam-3072.pem`, 'utf8'),
      '3072/224 bits',
    ],
    ['an impossible private length', parametersPem('DH', p, 2n, 5000n), '5000 bits'],
  ])('works as genpkey does, where DH_generate_key refuses: %s', async (_, file, reason) => {
    expect(opensslMakesKey(file)).toBe(true);
    expect(await exchangeInspected(file)).toMatch(/secrets agree/);
    expect(await report()).toMatchObject({
      verdict: expect.stringMatching(/^Sound.*112 bits/s),
      notes: expect.stringMatching(`genpkey.*make keys.*DH_generate_key does not.*${reason}`),
    });
  });

  test('is not offered a group in which genpkey makes no key either', async () => {
    const prime = generatePrimeSync(1024, { add: 10n, rem: 1n, bigint: true });
    const powers = [...Array(64).keys()].map((h) =>
      bigintPower({ base: BigInt(h + 2), exponent: prime / 5n, modulus: prime }),
    );
    const file = parametersPem(
      'X9.42 DH',
      prime,
      powers.find((g) => g !== 1n),
      5n,
    );
    expect(opensslMakesKey(file)).toBe(false);
    expect((await paste(file)).verdict).toMatch(/^Valid, but no key.* q /s);
    expect(await page.locator('#exchange-inspected[disabled]').count()).toBe(1);
  });

  test('still has the inspected group after the user leaves and goes back', async () => {
    await exchangeInspected(parametersPem('DH', modpPrime(5), 2n));
    await page.goto('about:blank');
    await page.goBack();
    expect(await exchange()).toMatch(/^The 1536-bit secrets agree.*RFC 3526, group 5/);
  });

  test('follows the inspected group to the next file, and never falls back on another', async () => {
    await exchangeInspected(pem);
    await drop(parametersPem('DH', modpPrime(15), 2n), 'second.pem');
    expect(await exchange()).toMatch(/^The 3072-bit secrets agree in the group of second.pem/);
    // The check of this one has not begun when the button is pressed.
    await page.evaluate(
      (text) => {
        const input = document.querySelector('textarea');
        input.value = text;
        input.dispatchEvent(new Event('input'));
        document.querySelector('#exchange-button').click();
      },
      parametersPem('DH', modpPrime(2), 2n),
    );
    expect(await outcome('exchange')).toMatch(/^The 1024-bit secrets agree/);
    await drop('');
    expect(await exchange()).toMatch(/no inspected group that is fit/);
  });

  test('shows every digit on a phone, and copies them from the keyboard', async () => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.setViewportSize({ width: 340, height: 700 });
    await exchange();
    const boxes = await page.$$eval('.hex', (all) =>
      all.map((box) => ({
        digits: box.textContent,
        isCut: box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight,
      })),
    );
    await page.setViewportSize({ width: 1280, height: 720 });
    expect(boxes.map(({ isCut }) => isCut)).toEqual([false, false, false, false]);
    expect(boxes[1].digits).toHaveLength(512);
    for (const { digits } of boxes) {
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      await page.locator(':focus', { hasText: 'Copied' }).waitFor();
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(digits);
    }
  });

  test('says so if its worker throws', async () => {
    await page.evaluate(() => {
      window.Worker = class extends Worker {
        constructor() {
          super(URL.createObjectURL(new Blob(['throw new Error("out of order")'])));
        }
      };
    });
    await button('Exchange').click();
    expect(await outcome('exchange')).toBe('That failed: out of order.');
  });

  test('is not offered an unsound group', async () => {
    await paste(parametersPem('DH', p + 2n, 2n));
    expect(await page.locator('#exchange-inspected[disabled]').count()).toBe(1);
  });
});

test('the charts have a bar for each library, in proportion to its speed, and fit a phone', async () => {
  await button('Measure').click();
  expect(await outcome('compare')).toContain('ffdhe2048');
  const charts = await page.$$eval('.chart', (tables) =>
    tables.map((table) =>
      [...table.rows].map(({ cells: [name, track, , time] }) => ({
        name: name.textContent,
        share: parseFloat(track.firstChild.style.width) / 100,
        time:
          parseFloat(time.textContent.replace(',', '')) *
          (time.textContent.endsWith('ms') ? 1 : 1000),
      })),
    ),
  );
  expect(charts).toHaveLength(2);
  for (const rows of charts) {
    expect(rows.map(({ name }) => name)).toEqual(['modp', 'bigint', 'diffie-hellman']);
    const fastest = Math.min(...rows.map(({ time }) => time));
    for (const { share, time } of rows)
      expect(Math.abs(share / (fastest / time) - 1)).toBeLessThan(0.12);
  }

  await button('X9.42').click();
  await exchange();
  await report();
  await page.setViewportSize({ width: 340, height: 700 });
  const overflowing = await page.$$eval('html, section', (all) =>
    all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id),
  );
  await page.setViewportSize({ width: 1280, height: 720 });
  expect(overflowing).toEqual([]);
});

test('Tab reaches every control in order, each with a label and a focus ring', async () => {
  const stops = [];
  while (stops.length < 12) {
    await page.keyboard.press('Tab');
    const { name, outline } = await page.$eval(':focus', (control) => ({
      name: (control.labels[0] ?? control).textContent,
      outline: getComputedStyle(control).outline,
    }));
    expect(outline).toContain('solid 2px');
    stops.push(name);
  }
  expect(stops.join('|')).toBe(
    'Paste PEM here, or drop a file|Open a file…|ffdhe2048|X9.42|Too short|One bit wrong|' +
      'Size|Generate|Group|Measure|Group|Exchange',
  );
  await page.keyboard.press('Enter');
  expect(await outcome('exchange')).toMatch(/secrets agree/);
});

test('a file can be opened from the keyboard', async () => {
  const opened = page.waitForEvent('filechooser');
  await button('Open a file…').focus();
  await page.keyboard.press('Enter');
  await (
    await opened
  ).setFiles({
    name: 'dh.der',
    mimeType: 'application/octet-stream',
    buffer: parametersDer(p, 2n),
  });
  expect((await report()).Format).toBe('PKCS#3, DER');
});

test('the colours follow the system into the dark', async () => {
  const brightness = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    const style = await page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
    return Number(/\d+/.exec(style));
  };
  expect(await brightness('dark')).toBeLessThan(40);
  expect(await brightness('light')).toBeGreaterThan(215);
});

test.each([
  ['in use', () => new URL(url).port],
  ['not a number', () => 'http'],
  ['not a number', () => '65536'],
])('the command says in one line that a port is %s', (problem, port) => {
  const { status, stderr } = runExample('playground/serve.ts', port());
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^Port ${port()} is ${problem}.*\n$`));
});
