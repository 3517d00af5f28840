// The C side of loops.ts. It needs `cc`, and the headers of the libcrypto that is measured.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import koffi from 'koffi';
import { checked, type Loop, sourceInC } from './loops.js';

export function nativeLoops(expressions: string[]): Loop[] {
  const libcrypto = process.env.MODP_LIBCRYPTO;
  const against = libcrypto
    ? [`-I${dirname(libcrypto)}/../include`, `-Wl,-rpath,${dirname(libcrypto)}`, libcrypto]
    : [`-I${dirname(process.execPath)}/../include/node`];
  const folder = mkdtempSync(join(tmpdir(), 'modp-bench-'));
  try {
    const file = join(folder, 'loops.so');
    const flags = ['-O1', '-w', '-shared', '-fPIC', '-o', file, '-xc', '-', '-xnone'];
    execFileSync('cc', [...flags, ...against], { input: sourceInC(expressions) });
    const library = koffi.load(file, { deep: true });
    return expressions.map((text, i) => checked(text, library.func(`int loop_${i}(int)`)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
