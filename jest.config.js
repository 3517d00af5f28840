/**
 * A test's suffix says what it needs:
 *
 * - `.test.ts`: Node alone. These are `npm test`.
 * - `.diff.test.ts`: the same, and compared with libcrypto; CI repeats them on OpenSSL 3.5.
 * - `.vectors.ts`: the public test vectors.
 * - `.system.ts`: programs that `.ci/run` installs, such as `openssl`, `sshd` and browsers.
 *
 * @type {Record<string, string>}
 */
const suffixes = { unit: 'test', vectors: 'vectors', system: 'system' };

export default {
  testTimeout: 120_000,
  projects: Object.entries(suffixes).map(([displayName, suffix]) => ({
    displayName,
    roots: ['<rootDir>/test', '<rootDir>/src'],
    testMatch: [`<rootDir>/test/**/*.${suffix}.ts`],
    transform: { '\\.[jt]s$': '<rootDir>/test/support/transform.cjs' },
    transformIgnorePatterns: ['/node_modules/(?!@noble/|asn1js/|@peculiar/)', '<rootDir>/build/'],
    moduleNameMapper: {
      '^modp$': '<rootDir>/src/index.ts',
      '^modp/(.*)$': ['<rootDir>/src/$1/index.ts', '<rootDir>/src/compat/$1/index.ts'],
      '^(\\.\\.?/.*)\\.js$': ['$1.ts', '$1.js'],
    },
    // Jest's sandbox makes every read of a global slow, unless it is named here.
    sandboxInjectedGlobals: ['Math', 'BigInt', 'Number', 'Object', 'Uint8Array'],
  })),
};
