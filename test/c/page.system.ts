// The example page, whose exchange is in C, in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSite, TOOLCHAINS } from '../../examples/c-library/site.js';
import { openInChromium } from '../support/browser.js';
import { scratchFolder } from '../support/programs.js';

const folder = scratchFolder();

test.each(TOOLCHAINS)(
  'the page that %s builds runs its exchange, and has only what that uses',
  async (toolchain) => {
    const site = join(folder, toolchain);
    await buildSite(toolchain, site);
    const script = readFileSync(join(site, 'main.js'), 'utf8');
    expect(script).toContain('DH_compute_key');
    expect(script).not.toMatch(/RSA_|EVP_|PEM_|OSSL_PARAM|BIO_new/);
    const { page, errors, close } = await openInChromium(site);
    try {
      // If there is no verdict, the page's errors say more than the time-out does.
      await page.waitForSelector('#verdict:not(:empty)').catch(() => {});
      expect(errors).toEqual([]);
      expect(await page.textContent('#verdict')).toBe('Both sides have the same secret.');
      const secrets = await page.locator('output').allTextContents();
      expect(secrets).toEqual([expect.stringMatching(/^[\da-f]{512}$/), secrets[0]]);
    } finally {
      await close();
    }
  },
);
