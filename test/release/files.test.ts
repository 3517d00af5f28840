// Parameter and key files that 0.1.0 wrote still open, whole.
import { readdirSync, readFileSync } from 'node:fs';
import * as modp from 'modp';

const PASSWORD = 'sésame';

// A file's name is SUBJECT.FORMAT.ENCODING, and then its cipher if it has one. The format is what
// follows `PEM_write_bio_` or `i2d_`.
const FILES = readdirSync(`${__dirname}/0.1.0/files`);
const bytesOf = (name) => readFileSync(`${__dirname}/0.1.0/files/${name}`);

function read(name) {
  const [subject, format, encoding] = name.split('.');
  const bytes = bytesOf(name);
  if (encoding === 'pem') {
    const bio = modp.BIO_new_mem_buf(bytes, bytes.length);
    const reader = modp[`PEM_read_bio_${format.replace('DHx', 'DH')}`];
    return format === 'Parameters' ? reader(bio, null) : reader(bio, null, null, PASSWORD);
  }
  const args = [null, modp.ref(bytes), bytes.length];
  const type = modp[`EVP_PKEY_${subject.split('-')[0].toUpperCase()}`];
  return modp[`d2i_${format}`](...(/^P\w+Key$/.test(format) ? [type, ...args] : args));
}

function write(name, object) {
  const [, format, encoding] = name.split('.');
  if (encoding === 'der') {
    const bytes = Buffer.alloc(modp[`i2d_${format}`](object, null));
    modp[`i2d_${format}`](object, modp.ref(bytes));
    return bytes;
  }
  const bio = modp.BIO_new(modp.BIO_s_mem());
  const noCipher = format.endsWith('PrivateKey') ? [null, null, 0, null, null] : [];
  modp[`PEM_write_bio_${format}`](bio, object, ...noCipher);
  const bytes = Buffer.alloc(modp.BIO_pending(bio));
  modp.BIO_read(bio, bytes, bytes.length);
  return bytes;
}

test('all of the files are there', () => expect(FILES).toHaveLength(51));

// Writing it again shows that no field was lost. command.test.ts compares the numbers themselves.
test.each(FILES)('%s opens, and is written again as it was before any encryption', (name) => {
  const object = read(name);
  expect(object).not.toBeNull();
  expect(write(name, object)).toEqual(bytesOf(name.replace(/\.aes\d+$/, '')));
});
