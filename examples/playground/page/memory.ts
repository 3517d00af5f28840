// What outlasts leaving the page and coming back. Only public parameters go here, never a user's text.

interface Memory {
  /** As PEM. */
  inspected: string;
  generated: { pem: string; bits: number };
  /** The exchange's menu. */
  choice: string;
}

export function remember<Key extends keyof Memory>(key: Key, value?: Memory[Key]): void {
  // Safari limits how often a page may do this, so typing must not.
  if (recall(key) !== value) history.replaceState({ ...history.state, [key]: value }, '');
}

export const recall = <Key extends keyof Memory>(key: Key): Memory[Key] | undefined =>
  (history.state as Partial<Memory> | null)?.[key];
