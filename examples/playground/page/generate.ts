// The panel that searches for a new group. The `_async` generator brings its own workers.
import * as modp from 'modp';
import { fail, textOf } from '../library.js';
import { byId, count, duration, linkToPem } from './dom.js';
import { offerGroup } from './exchange.js';
import { inspectText } from './inspect.js';
import { recall, remember } from './memory.js';
import { wirePanel } from './panel.js';

const CANDIDATE = 0;
const REFRESH_MS = 100;

/**
 * Shows the search as it goes. Each candidate is as likely to succeed as the last, so there is a count
 * and a rate, but no fraction done.
 */
async function search(bits: number, signal: AbortSignal): Promise<{ pem: string; took: string }> {
  const start = performance.now();
  let candidates = 0;
  function showProgress(): void {
    const seconds = (performance.now() - start) / 1000;
    byId('generate-candidates').textContent = count(candidates);
    byId('generate-rate').textContent = count(candidates && Math.round(candidates / seconds));
    byId('generate-elapsed').textContent = `${seconds.toFixed(1)} s`;
  }

  using dh = modp.DH_new() ?? fail();
  using cb = modp.BN_GENCB_new();
  modp.BN_GENCB_set(cb, (event) => {
    if (event === CANDIDATE) candidates++;
    return 1;
  });
  showProgress();
  const timer = setInterval(showProgress, REFRESH_MS);
  try {
    if (!(await modp.DH_generate_parameters_async(dh, bits, 2, cb, { signal }))) fail();
    const pem = textOf(dh, modp.PEM_write_bio_DHparams);
    return { pem, took: duration(performance.now() - start) };
  } finally {
    clearInterval(timer);
    showProgress();
  }
}

function showGroup(group: { pem: string; bits: number }): void {
  const link = byId<HTMLAnchorElement>('generate-download');
  byId('generate-pem').textContent = group.pem;
  linkToPem(link, `dhparam-${group.bits}.pem`, group.pem);
  link.textContent = `Download ${link.download}`;
  byId('generate-result').hidden = false;
  offerGroup('generated', { group: group.pem, name: 'the generated group' });
  remember('generated', group);
}

export function wireGenerate(): void {
  const earlier = recall('generated');
  if (earlier) showGroup(earlier);
  byId('generate-inspect').addEventListener('click', () => {
    inspectText(byId('generate-pem').textContent);
    byId('inspect-text').focus();
  });

  // The last group stays on offer until a new one is found, so a cancelled search loses nothing.
  wirePanel('generate', 'Searching for a safe prime…', async (signal) => {
    const bits = Number(byId<HTMLSelectElement>('generate-bits').value);
    const { pem, took } = await search(bits, signal);
    showGroup({ pem, bits });
    return `Found a ${bits}-bit safe prime in ${took}.`;
  });
}
