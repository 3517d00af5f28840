// modp version
import { VERSION } from '../runtime/version.js';
import type { Command } from './command.js';
import { withOutput, write } from './output.js';

const lacking = (label: string): { help: string; line: string } => ({
  help: `Show "${label}", which modp does not have`,
  line: `${label}: N/A`,
});

/** In OpenSSL's order, and with its labels. */
const FACTS = {
  v: { help: 'Show the version (the default)', line: `modp ${VERSION} (API: OpenSSL 3.5)` },
  b: lacking('built on'),
  p: {
    help: 'Show the platform',
    line: `platform: ${process.platform}-${process.arch}, Node ${process.versions.node}`,
  },
  o: { help: 'Show the size of a BN_ULONG', line: 'options:  bn(64,64)' },
  f: lacking('compiler'),
  d: lacking('OPENSSLDIR'),
  e: lacking('ENGINESDIR'),
  m: lacking('MODULESDIR'),
  r: { help: 'Show the source of randomness', line: 'Seeding source: crypto.getRandomValues' },
  c: lacking('CPUINFO'),
};

type Fact = keyof typeof FACTS;

export const version: Command<Fact | 'a'> = {
  name: 'version',
  summary: "Show modp's version",
  options: { a: { help: 'Show everything' }, ...FACTS },

  run(args) {
    const asked = (Object.keys(FACTS) as Fact[]).filter((name) => args.has(name) || args.has('a'));
    const shown: Fact[] = asked.length > 0 ? asked : ['v'];
    return withOutput('-', (out) =>
      write(out, shown.map((name) => `${FACTS[name].line}\n`).join('')),
    );
  },
};
