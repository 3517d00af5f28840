/** Puts the two secrets on the page. A real program would derive keys from its one, and show nothing. */
export function show(secrets: Uint8Array[]): void {
  const [alice, bob] = secrets.map((secret) =>
    Array.from(secret, (byte) => byte.toString(16).padStart(2, '0')).join(''),
  );
  const verdict = alice === bob ? 'Both sides have the same secret.' : 'The secrets differ.';
  for (const [id, text] of Object.entries({ alice, bob, verdict })) {
    document.getElementById(id)?.replaceChildren(text);
  }
}
