// `npm run test:built`: the differential tests, with the built package in place of src/.
import config, { project } from './jest.config.js';

const built = {
  '^modp$': '<rootDir>/build/node/index.js',
  '^modp/(.*)$': '<rootDir>/build/node/$1.js',
};

export default { ...config, projects: [project('built', 'diff.test', built)] };
