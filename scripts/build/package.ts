import { createRequire } from 'node:module';
import { buildForC } from '../c/headers.js';
import { buildDeclarations } from './declarations.js';
import { write } from './files.js';
import { updateManifest } from './manifest.js';
import { buildForBrowsers, buildForBundlers, buildForWorkerd } from './modules.js';
import { buildForNode } from './node/index.js';
import { writeNotices } from './notices.js';

/** Writes everything that package.json points to. */
export async function buildPackage(): Promise<void> {
  updateManifest();
  const exports = await buildForBundlers();
  writeNotices(await buildForNode(exports));
  buildForC(createRequire(import.meta.url)('../../build/node/index.js'));
  await buildForBrowsers();
  await buildForWorkerd();
  await buildDeclarations(exports);
  // Without this file, npm would obey build/.gitignore and pack nothing.
  write('build/.npmignore', '');
}
