import * as modp from 'modp';

const LOST = 'has a buffer that was transferred or shrunk';
const TEXT = Buffer.from(`-----BEGIN DH PARAMETERS-----\n${'A'.repeat(64)}\n`);

const transfer = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });

describe.each([
  ['transferred', transfer],
  ['shrunk', ({ buffer }) => buffer.resize(10)],
])('a buffer that is %s', (_how, spoil) => {
  function lend(holder) {
    const bytes = new Uint8Array(new ArrayBuffer(TEXT.length, { maxByteLength: 256 }));
    bytes.set(TEXT);
    const held = holder(bytes);
    spoil(bytes);
    return held;
  }

  test.each([
    ['PEM_read_bio_DHparams', []],
    ['PEM_read_bio_PrivateKey', []],
    ['d2i_DHparams_bio', []],
    ['BIO_read', [new Uint8Array(64), 64]],
    ['BIO_gets', [new Uint8Array(64), 64]],
    ['BIO_get_mem_data', [modp.ref()]],
  ])('makes %s throw', (name, args) => {
    const bio = lend((bytes) => modp.BIO_new_mem_buf(bytes, bytes.length));
    expect(() => modp[name](bio, ...args)).toThrow(new RegExp(`^${name}: \\w+ ${LOST}`));
    expect(modp.BIO_free(bio)).toBe(1);
  });

  test('makes a builder throw', () => {
    const builder = modp.OSSL_PARAM_BLD_new();
    lend((bytes) => modp.OSSL_PARAM_BLD_push_octet_string(builder, 'seed', bytes, bytes.length));
    expect(() => modp.OSSL_PARAM_BLD_to_param(builder)).toThrow('the buffer pushed as "seed"');
  });

  test('makes an OSSL_PARAM throw', () => {
    const param = lend((bytes) => modp.OSSL_PARAM_construct_BN('p', bytes, bytes.length));
    expect(() => modp.OSSL_PARAM_get_BN(param, modp.ref())).toThrow('the data of "p"');
  });
});

test('a BIO whose own storage was transferred throws, and can be freed', () => {
  const [bio, data] = [modp.BIO_new(modp.BIO_s_mem()), modp.ref()];
  modp.BIO_write(bio, TEXT, TEXT.length);
  modp.BIO_get_mem_data(bio, data);
  transfer(data.value);
  expect(() => modp.PEM_read_bio_DHparams(bio)).toThrow(LOST);
  expect(() => modp.BIO_puts(bio, 'more')).toThrow(LOST);
  expect(modp.BIO_free(bio)).toBe(1);
});
