// Headless Chromium, for tests and for the benchmark.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { serveFolder, type ServeOptions } from '../../scripts/serve.js';

/** MODP_CHROMIUM, or else the browser on the PATH. */
function chromiumPath(): string {
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  const path = process.env.MODP_CHROMIUM ?? candidates.find((file) => existsSync(file));
  if (!path) throw new Error('Chromium is not on the PATH: install it, or set MODP_CHROMIUM');
  return path;
}

/** Starts a browser that can reach loopback and nothing else. Close it when done. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: chromiumPath(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}

/** How many milliseconds a browser has for one step. It is only for a step that hangs. */
export const PATIENCE = 240_000;

export async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  return page;
}

export interface OpenPage {
  page: Page;
  /** The messages of the page's uncaught exceptions so far. */
  errors: string[];
  /** Ends the browser and the server. */
  close(): Promise<void>;
}

/** Serves a folder on loopback, and opens its index.html in a new Chromium. */
export async function openInChromium(folder: string, options?: ServeOptions): Promise<OpenPage> {
  const browser = await launchChromium();
  const site = await serveFolder(folder, options);
  const close = async (): Promise<void> => {
    await browser.close();
    await site.close();
  };
  try {
    const page = await newPage(browser);
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(site.url);
    return { page, errors, close };
  } catch (error) {
    await close();
    throw error;
  }
}
