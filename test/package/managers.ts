// A user's shell, with one package manager on its PATH and a home folder of its own.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { tool } from '../support/consumer.js';

const npm = (version, node = process.execPath) => ({
  node,
  npm: tool(`npm${version}/bin/npm-cli.js`),
  npx: tool(`npm${version}/bin/npx-cli.js`),
});

const PROGRAMS = {
  'npm 10': npm(10),
  'npm 11': npm(11),
  // npm 12 does not run on Node 20.
  'npm 12': npm(12, process.env.MODP_NEWEST_NODE),
  'pnpm 10': { ...npm(11), pnpm: tool('pnpm10/bin/pnpm.cjs') },
  'pnpm 12': { ...npm(11), pnpm: tool('pnpm/pnpm') },
};

/** Makes the folder `home`, and returns the environment of a shell there. */
export function shellWith(manager, home) {
  mkdirSync(join(home, 'bin'), { recursive: true });
  for (const [name, path] of Object.entries(PROGRAMS[manager])) {
    if (!existsSync(path)) throw new Error(`${path} is missing`);
    symlinkSync(path, join(home, 'bin', name));
  }
  // The registry and its cache stay this machine's.
  for (const name of ['.npmrc', '.npm'].filter((name) => existsSync(join(homedir(), name)))) {
    symlinkSync(join(homedir(), name), join(home, name));
  }
  // `npm run` has put this project's tools on the PATH, where they would hide a missing install.
  const path = process.env.PATH.split(delimiter).filter(
    (folder) => !folder.includes('node_modules'),
  );
  return {
    HOME: home,
    PATH: [join(home, 'bin'), ...path].join(delimiter),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
}
