import { availableParallelism } from 'node:os';

const sources = {
  '^modp$': '<rootDir>/src/index.ts',
  '^modp/(.*)$': ['<rootDir>/src/$1/index.ts', '<rootDir>/src/compat/$1/index.ts'],
};

/** @type {(displayName: string, suffix: string, modp?: object) => object} */
export const project = (displayName, suffix, modp = sources) => ({
  displayName,
  roots: ['<rootDir>/test', '<rootDir>/src'],
  testMatch: [`<rootDir>/test/**/*.${suffix}.ts`],
  transform: { '\\.[jt]s$': '<rootDir>/test/support/transform.cjs' },
  transformIgnorePatterns: [
    '/node_modules/(?!@bjorn3/|@noble/|asn1js/|@peculiar/)',
    '<rootDir>/build/',
  ],
  moduleNameMapper: { ...modp, '^(\\.\\.?/.*)\\.js$': ['$1.ts', '$1.js'] },
  // Jest's sandbox makes every read of a global slow, unless it is named here.
  sandboxInjectedGlobals: ['Math', 'BigInt', 'Number', 'Object', 'Uint8Array'],
});

/**
 * A test's suffix says what it needs:
 *
 * - `.test.ts`: Node alone. These are `npm test`.
 * - `.diff.test.ts`: the same, and compared with libcrypto.
 * - `.vectors.ts`: the public test vectors.
 * - `.system.ts`: programs that `.ci/run` installs, such as `openssl`, `sshd` and browsers.
 */
export default {
  // Only for a test that hangs. A sound one may take minutes on a busy machine, if it compiles or installs.
  testTimeout: 900_000,
  // Jest keeps a core for itself, which on two cores would halve the speed.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  coverageProvider: 'v8',
  coverageDirectory: '.cache/coverage',
  coverageReporters: ['text-summary', 'html'],
  // The command is tested in child processes, which Jest does not measure.
  collectCoverageFrom: ['src/**/*.ts', '!src/{cli,generated}/**', '!**/*.d.ts'],
  projects: [project('unit', 'test'), project('vectors', 'vectors'), project('system', 'system')],
};
