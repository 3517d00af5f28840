// The panel in which Alice and Bob agree on a secret.
import type { Group, Side } from '../tasks/exchange.js';
import { byId, duration } from './dom.js';
import { recall, remember } from './memory.js';
import { wirePanel } from './panel.js';
import { runTask } from './task.js';

interface Offer {
  group: Group;
  /** Completes "The secrets agree in". */
  name: string;
}

const choice = byId<HTMLSelectElement>('exchange-group');
const offers = new Map<string, Offer | 'checking' | null>();
let onOffer = (): void => {};

/** Puts another panel's group on the menu, or with null greys it out. The user's choice stays. */
export function offerGroup(
  source: 'inspected' | 'generated',
  offer: Offer | 'checking' | null,
): void {
  offers.set(source, offer);
  byId<HTMLOptionElement>(`exchange-${source}`).disabled = !offer;
  onOffer();
}

/** Waits for the verdict on a file that is still being checked. */
async function chosenGroup(signal: AbortSignal): Promise<Offer> {
  const { value } = choice;
  if (Number(value)) return { group: Number(value), name: `ffdhe${value}` };
  let offer;
  while ((offer = offers.get(value)) === 'checking') {
    await new Promise<void>((resolve, reject) => {
      onOffer = resolve;
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  }
  if (!offer) throw new Error(`there is no ${value} group that is fit for an exchange`);
  return offer;
}

function showSide(name: string, side: Side | null): void {
  for (const part of ['publicKey', 'secret'] as const) {
    byId(`${name}-${part}`).textContent = side?.[part] ?? '';
    const button = byId(`${name}-${part}-copy`);
    button.hidden = !side;
    button.textContent = 'Copy';
  }
}

/** The digits are selected too, for a browser that keeps its clipboard from the page. */
async function copy(button: HTMLElement): Promise<void> {
  const digits = byId(button.id.replace('-copy', ''));
  getSelection()?.selectAllChildren(digits);
  for (const other of document.querySelectorAll('.copy')) other.textContent = 'Copy';
  try {
    await navigator.clipboard.writeText(digits.textContent);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Selected';
  }
}

export function wireExchange(): void {
  choice.value = recall('choice') ?? choice.value;
  choice.addEventListener('change', () => remember('choice', choice.value));
  for (const button of document.querySelectorAll<HTMLElement>('.copy')) {
    button.addEventListener('click', () => void copy(button));
  }

  wirePanel('exchange', 'Exchanging keys…', async (signal) => {
    let outcome = '';
    showSide('alice', null);
    showSide('bob', null);
    const { group, name } = await chosenGroup(signal);
    await runTask('exchange', group, signal, ({ alice, bob, bits, milliseconds }) => {
      showSide('alice', alice);
      showSide('bob', bob);
      if (alice.secret === bob.secret) {
        outcome = `The ${bits}-bit secrets agree in ${name}. Both sides took ${duration(milliseconds)} from a cold start.`;
      }
    });
    if (!outcome) throw new Error('the secrets differ');
    return outcome;
  });
}
