// The differential tests, with compiled C on modp in the place of libcrypto.
import config, { project } from '../../../jest.config.js';

const unit = project('linked', 'diff.test');
const here = '<rootDir>/test/c/scenarios';

export default {
  ...unit,
  rootDir: '../../..',
  testTimeout: config.testTimeout,
  maxWorkers: config.maxWorkers,
  testMatch: [...unit.testMatch, `${here}/*.linked.ts`],
  testPathIgnorePatterns: ['/test/ssl/'],
  setupFiles: [`${here}/set-up.ts`],
  moduleNameMapper: {
    '^koffi$': `${here}/koffi.ts`,
    '/libcrypto\\.js$': `${here}/libcrypto.ts`,
    ...unit.moduleNameMapper,
  },
};
