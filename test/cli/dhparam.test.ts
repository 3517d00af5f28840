import { checkPrimeSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import * as modp from 'modp';
import { modpCommand, startCommand } from '../support/command.js';
import { modpPrime } from '../support/dh.js';
import { bioOf, derSequence, parametersOf, pem } from '../support/encoding.js';
import { projectRoot, run, scratchFolder } from '../support/programs.js';
import { hex, unhex } from '../support/values.js';

const folder = scratchFolder();
const library = join(projectRoot, 'build/node/index.mjs');
const P = modpPrime(1);
const [DER, DER_X942] = [derSequence(P, 2n, 200n), derSequence(P, 4n, P >> 1n)];
const [PEM, PEM_X942] = [pem('DH PARAMETERS', DER), pem('X9.42 DH PARAMETERS', DER_X942)];

const dhparam = (args, input = '') => modpCommand(['dhparam', ...args], { input });
const parse = (text) => parametersOf(modp, modp.PEM_read_bio_DHparams(bioOf(modp, text)));

describe('reading', () => {
  test.each([
    ['PKCS#3', PEM, DER],
    ['X9.42', PEM_X942, DER_X942],
  ])('converts %s between PEM and DER, which it recognises', (_, text, der) => {
    expect(hex(dhparam(['--outform=der'], text).stdout)).toBe(der);
    expect(dhparam([], unhex(der))).toMatchObject({ status: 0, text, stderr: '' });
  });

  test('does not take prose that starts with a zero for DER', () => {
    expect(dhparam([], `0. Our group\n${PEM}`).text).toBe(PEM);
  });

  test('converts DSA parameters', () => {
    const dsa = derSequence(P, P >> 1n, 4n);
    expect(dhparam(['-dsaparam'], pem('DSA PARAMETERS', dsa)).text).toBe(PEM_X942);
    expect(dhparam(['-dsaparam'], unhex(dsa)).text).toBe(PEM_X942);
  });

  test.each([
    [[], '', /found no more input/],
    [[], pem('PRIVATE KEY', DER), /found PRIVATE KEY/],
    [[], unhex(derSequence(0n, '3000', '0400')), /found a PKCS#8 private key/],
    [[], unhex(DER).subarray(0, 50), /cut short/],
    [['-inform', 'PEM'], unhex(DER), /may be DER/],
    [['-inform', 'DER'], PEM, /start of PEM/],
    [['-in', join(folder, 'missing')], '', /cannot read .*missing\n.*No such file/],
    [['-rand', join(folder, 'missing')], PEM, /cannot read the seed file/],
  ])('says what is wrong with the input (%#)', (args, input, words) => {
    expect(dhparam(args, input)).toMatchObject({
      status: 1,
      text: '',
      stderr: expect.stringMatching(words),
    });
  });

  test('refuses endless input', async () => {
    const { child, ended, stderr } = startCommand(['dhparam']);
    const feed = () => child.stdin.write(PEM.repeat(1000), (error) => error || feed());
    feed();
    expect(await ended).toEqual([1, null]);
    expect(stderr()).toContain('16 MiB');
  });
});

describe('-check', () => {
  test('passes a safe prime', () => {
    expect(dhparam(['-check', '-noout'], PEM)).toMatchObject({
      status: 0,
      text: '',
      stderr: 'DH parameters appear to be ok.\n',
    });
  });

  test('explains a failure, after the text and in place of the encoding', () => {
    const { status, text, stderr } = dhparam(['-check', '-text'], unhex(derSequence(35n, 1n)));
    expect(status).toBe(1);
    expect(text).toBe('    DH Parameters: (6 bit)\n    P:    35 (0x23)\n    G:    1 (0x1)\n');
    expect(stderr).toMatch(/too small: it has 6 bits.*\n.*p is not prime.*\n.*g is not suitable/);
  });
});

describe('generating', () => {
  test.each([
    [[], 2n],
    [['-3', '-threads', '1'], 3n],
    [['-2', '-5'], 5n],
  ])('finds a safe prime with %j', (args, generator) => {
    const { text, stderr } = dhparam([...args, '512']);
    const { p, g } = parse(text);
    expect([p.toString(2).length, checkPrimeSync(p), checkPrimeSync(p >> 1n), g]).toEqual([
      512,
      true,
      true,
      generator,
    ]);
    expect(stderr).toBe('Generating DH parameters, 512 bit long safe prime\n');
  });

  test('is silent with -quiet, and shows marks with -verbose', () => {
    expect(dhparam(['-verbose', '-quiet', '0x200'])).toMatchObject({ status: 0, stderr: '' });
    expect(dhparam(['-quiet', '-verbose', '01000']).stderr).toMatch(/512 bit.*\n[.+*]+\n$/);
  });

  test('makes a 224-bit q with -dsaparam', () => {
    const { p, q } = parse(dhparam(['-dsaparam', '1024']).text);
    expect([p.toString(2).length, q.toString(2).length, p % q]).toEqual([1024, 224, 1n]);
  });

  test.each(['511', '10001'])('refuses %s bits', (bits) => {
    expect(dhparam([bits])).toMatchObject({
      status: 1,
      text: '',
      stderr: expect.stringContaining(`modulus has ${bits} bits`),
    });
  });
});

describe('-engine', () => {
  test("generates with the module's method, at 2048 bits when only a generator is given", () => {
    const module = join(folder, 'engine.mjs');
    writeFileSync(
      module,
      `import * as m from '${pathToFileURL(library)}';
      const e = m.ENGINE_new();
      m.ENGINE_set_id(e, 'fixed');
      m.ENGINE_set_name(e, 'Reports what it was asked for');
      const n = (value) => m.BN_from_bigint(BigInt(value));
      m.ENGINE_set_DH(e, { generate_params: (dh, bits, g) => m.DH_set0_pqg(dh, n(bits), null, n(g)) });
      m.ENGINE_add(e);`,
    );
    const { text, stderr } = dhparam(['-engine', module, '-5']);
    expect(parse(text)).toMatchObject({ p: 2048n, g: 5n });
    expect(stderr).toContain('Engine "fixed" set.');
  });

  test('goes on without a module that is missing or adds no engine', () => {
    writeFileSync(join(folder, 'empty.mjs'), '');
    for (const name of ['missing.mjs', 'empty.mjs']) {
      expect(dhparam(['-engine', join(folder, name)], PEM)).toMatchObject({
        status: 0,
        text: PEM,
        stderr: expect.stringContaining('Invalid engine'),
      });
    }
  });
});

test.each([
  [PEM, 'PEM_write_DHparams'],
  [PEM_X942, 'PEM_write_DHxparams'],
])('-ts prints a module that rebuilds the parameters (%#)', (text, write) => {
  const contents = `${dhparam(['-ts'], text).text}
    import { ${write}, stdout } from 'modp';
    ${write}(stdout, get_dh768());`;
  const outfile = join(folder, 'program.cjs');
  buildSync({
    stdin: { contents, loader: 'ts' },
    alias: { modp: library },
    bundle: true,
    platform: 'node',
    outfile,
  });
  expect(String(run(process.execPath, [outfile]).stdout)).toBe(text);
});

describe('the command line', () => {
  test.each([
    [['-bogus'], 'unknown option -bogus'],
    [['-constructor'], 'unknown option'],
    [['-in'], '-in needs a value'],
    [['-text=1'], '-text takes no value'],
    [['-outform', 'pe'], 'must be PEM or DER'],
    [['512', '-text'], 'options go before numbits'],
    [['2k'], 'numbits must be a number'],
    [['-threads', '0', '512'], '-threads must be a number from 1 to 1024'],
    [['-dsaparam', '-2'], 'cannot go with -dsaparam'],
  ])('refuses %j', (args, words) => {
    expect(dhparam(args)).toMatchObject({
      status: 1,
      text: '',
      stderr: expect.stringContaining(words),
    });
  });

  test('lists commands and options', () => {
    expect(dhparam(['-help'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('-threads n'),
    });
    expect(modpCommand([])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('dhparam'),
    });
    expect(modpCommand(['dhparams'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('unknown command'),
    });
  });
});
