// The panel that takes a file, by paste, drop or picker, and shows the report on it.
import type { Report, Verdict } from '../tasks/inspect.js';
import { byId, element, linkToPem } from './dom.js';
import { offerGroup } from './exchange.js';
import { recall, remember } from './memory.js';
import { SAMPLES } from './samples.js';
import { runTask } from './task.js';

/** The largest real parameter file has a few kilobytes. */
const MAX_BYTES = 2 ** 20;
const TYPING_PAUSE_MS = 200;

const HEADLINES: Record<Verdict | 'empty' | 'stopped', string> = {
  empty: 'Nothing to check yet',
  checking: 'Checking…',
  stopped: 'Not checked',
  sound: 'Sound',
  weak: 'Valid, but weak',
  unusable: 'Valid, but no key can be made',
  unsound: 'Not sound',
  unreadable: 'No parameters found',
};

const input = byId<HTMLTextAreaElement>('inspect-text');
const stop = byId('inspect-stop');
let current = new AbortController();
let typing: ReturnType<typeof setTimeout> | undefined;

const sentence = (text: string): string =>
  text.replace(/^[a-z]{2}/, (start) => start[0].toUpperCase() + start[1]).replace(/\.?$/, '.');

const itemsOf = (texts: string[]): HTMLElement[] =>
  texts.map((text) => element('li', '', sentence(text)));

function showVerdict(verdict: keyof typeof HEADLINES, ...reasons: string[]): void {
  byId('inspect-result').dataset.verdict = verdict;
  byId('inspect-headline').textContent = HEADLINES[verdict];
  byId('inspect-reasons').replaceChildren(...itemsOf(reasons));
  offerGroup('inspected', verdict === 'checking' ? verdict : null);
  if (verdict !== 'checking' && document.activeElement === stop) input.focus();
  stop.hidden = verdict !== 'checking';
}

function showDescription({ notes, facts, text, group }: Omit<Report, 'verdict' | 'reasons'>): void {
  byId('inspect-notes').replaceChildren(...itemsOf(notes));
  const link = byId<HTMLAnchorElement>('inspect-clean');
  link.hidden = !group?.needsCleaning;
  if (group?.needsCleaning) linkToPem(link, 'parameters-clean.pem', group.pem);
  remember('inspected', group?.pem);
  byId('inspect-facts').replaceChildren(
    ...facts.map(([label, value]) =>
      element('div', '', element('dt', '', label), element('dd', '', value)),
    ),
  );
  byId('inspect-numbers').textContent = text.replace(/^ {4}/gm, '');
  byId('inspect-details').hidden = !text;
}

/** Ends any check in progress, and forgets its file. */
function reset(source: string): AbortSignal {
  clearTimeout(typing);
  current.abort();
  current = new AbortController();
  byId('inspect-source').textContent = source;
  showDescription({ notes: [], facts: [], text: '' });
  return current.signal;
}

/** The file as text, or nothing if it is binary. */
function legible(file: Uint8Array): string {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[file[0]];
  const text = new TextDecoder(encoding).decode(file);
  return /[\0\ufffd]/.test(text) ? '' : text;
}

async function inspect(blob: Blob): Promise<void> {
  const isFile = blob instanceof File;
  const signal = reset(isFile ? blob.name : '');
  if (isFile) input.value = '';
  if (blob.size > MAX_BYTES) return showVerdict('unreadable', 'The input is over 1 MiB');
  showVerdict('checking');
  try {
    const file = new Uint8Array(await blob.arrayBuffer());
    if (isFile && !signal.aborted) input.value = legible(file);
    await runTask('inspect', file, signal, (report) => {
      showVerdict(report.verdict, ...report.reasons);
      showDescription(report);
      if (report.group && (report.verdict === 'sound' || report.verdict === 'weak')) {
        const source = isFile ? `the group of ${blob.name}` : 'the inspected group';
        const name = report.group.name ? `${source} (${report.group.name})` : source;
        offerGroup('inspected', { group: report.group.pem, name });
      }
    });
  } catch (error) {
    if (!signal.aborted) showVerdict('stopped', (error as Error).message);
  }
}

function inspectTyped(): void {
  if (input.value.trim()) return void inspect(new Blob([input.value]));
  reset('');
  showVerdict('empty', 'Paste some parameters, drop a file, or try a sample');
}

export function inspectText(text: string): void {
  input.value = text;
  inspectTyped();
}

/** The whole page takes a drop, so that a near miss does not make the browser open the file. */
function wireDrop(): void {
  const panel = byId('inspect');
  const hasFile = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => {
    if (!hasFile(event)) return;
    event.preventDefault();
    panel.classList.add('dropping');
  });
  addEventListener('dragleave', () => panel.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    panel.classList.remove('dropping');
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    panel.scrollIntoView({ block: 'nearest' });
    void inspect(file);
  });
}

export function wireInspect(): void {
  input.addEventListener('input', () => {
    // The old verdict must not stand beside new text, even for the pause.
    reset('');
    showVerdict('checking');
    typing = setTimeout(inspectTyped, TYPING_PAUSE_MS);
  });
  stop.addEventListener('click', () => {
    clearTimeout(typing);
    current.abort();
    showVerdict('stopped', 'The check was stopped before it had a verdict');
  });

  const picker = byId<HTMLInputElement>('inspect-file');
  byId('inspect-open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files?.[0]) void inspect(picker.files[0]);
    // Choosing the same file again is then a change too.
    picker.value = '';
  });

  for (const [name, make] of Object.entries(SAMPLES)) {
    const button = element('button', 'chip', name);
    button.addEventListener('click', () => inspectText(make()));
    byId('inspect-samples').append(button);
  }
  wireDrop();
  inspectText(recall('inspected') ?? '');
}
