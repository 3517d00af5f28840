// Runs a suite's rows in headless Chromium, where there is no native baseline.
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { openInChromium } from '../test/support/browser.js';
import type { Result } from './measure.js';

const FOLDER = '.cache/bench/page';

export async function measureInChromium(
  suite: string,
  rounds?: number,
  onlyMain = false,
): Promise<Result[]> {
  const contents = `
    import { measure } from './measure.js';
    import suite from './suites/${suite}.js';
    const mainRows = (rows) => rows.filter((row) => row.baseline).map((row) => ({ ...row, peers: {} }));
    globalThis.measureSuite = async () => {
      const rows = await suite.rows(null);
      return measure(${onlyMain} ? mainRows(rows) : rows, ${rounds});
    };`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/index.html`, '<!doctype html><script src="main.js"></script>');
  await build({
    stdin: { contents, resolveDir: 'bench' },
    outfile: `${FOLDER}/main.js`,
    tsconfig: 'tsconfig.built.json',
    bundle: true,
    // The `diffie-hellman` package expects Node's globals.
    define: { global: 'globalThis' },
    inject: ['bench/buffer-global.ts'],
  });
  const { page, errors, close } = await openInChromium(FOLDER);
  try {
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return await page.evaluate<Result[]>('measureSuite()');
  } finally {
    await close();
  }
}
