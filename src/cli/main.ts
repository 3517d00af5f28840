// The `modp` command.
import { setFlagsFromString } from 'node:v8';
import { config } from './c/config.js';
import { run } from './c/run.js';
import type { Command } from './command.js';
import { dhparam } from './dhparam/index.js';
import { dsaparam } from './keys/dsaparam.js';
import { genpkey } from './keys/genpkey.js';
import { genrsa } from './keys/genrsa.js';
import { pkey } from './keys/pkey.js';
import { rsa } from './keys/rsa.js';
import { dgst } from './operations/dgst.js';
import { pkeyutl } from './operations/pkeyutl.js';
import { runCommand } from './run.js';
import { version } from './version.js';

const COMMANDS: readonly Command[] = [
  config,
  dgst,
  dhparam,
  dsaparam,
  genpkey,
  genrsa,
  pkey,
  pkeyutl,
  rsa,
  run,
  version,
];

// Node 20 hides the instruction of the faster product behind a flag. This process is ours to set it in.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--experimental-wasm-relaxed-simd');

void runCommand(COMMANDS, process.argv.slice(2)).then((status) => (process.exitCode = status));
