// What the panels with a start button share: one button starts the work and then cancels it, so the
// keyboard's focus is never lost, and a live region tells how the work went.
import { byId } from './dom.js';

/** `work` resolves to its closing message. `name` prefixes the ids of the button and the region. */
export function wirePanel(
  name: string,
  busyMessage: string,
  work: (signal: AbortSignal) => Promise<string>,
): void {
  const [panel, button, status] = [name, `${name}-button`, `${name}-status`].map((id) => byId(id));
  const label = button.textContent;
  let running: AbortController | null = null;

  function show(state: string, message: string): void {
    panel.dataset.state = state;
    status.textContent = message;
    // The menu says what is running, so it holds still meanwhile.
    for (const menu of panel.querySelectorAll('select')) menu.disabled = state === 'busy';
    button.textContent = state === 'busy' ? 'Cancel' : label;
  }

  // A held key or a double click is one press: its second half must not undo the first.
  button.addEventListener('keydown', (event) => {
    if (event.repeat && event.key === 'Enter') event.preventDefault();
  });
  button.addEventListener('click', async ({ detail: clicks }) => {
    if (clicks > 1) return;
    if (running) return running.abort();
    const { signal } = (running = new AbortController());
    show('busy', busyMessage);
    try {
      show('done', await work(signal));
    } catch (error) {
      if (signal.aborted) show('idle', 'Cancelled.');
      else show('failed', `That failed: ${(error as Error).message}.`);
    } finally {
      running = null;
    }
  });
}
