// An exchange between two parties of party.c.

const KEY_SIZE = 256;

/** The functions of party.c and of its C library. Every argument is a pointer or a size. */
export interface PartyFunctions {
  party_new(publicKey: number): number;
  party_finish(party: number, peerKey: number, secret: number): number;
  malloc(size: number): number;
  free(block: number): void;
}

/** Returns each side's secret. `heap` gives the C memory anew each time, since that may grow. */
export function exchange(c: PartyFunctions, heap: () => Uint8Array): Uint8Array[] {
  const block = c.malloc(3 * KEY_SIZE);
  const [aliceKey, bobKey, secret] = [0, 1, 2].map((i) => block + i * KEY_SIZE);
  const finish = (party: number, peerKey: number): Uint8Array => {
    if (!party || !c.party_finish(party, peerKey, secret)) throw new Error('the exchange failed');
    return heap().slice(secret, secret + KEY_SIZE);
  };
  try {
    const [alice, bob] = [c.party_new(aliceKey), c.party_new(bobKey)];
    return [finish(alice, bobKey), finish(bob, aliceKey)];
  } finally {
    // The C program's memory is its own to wipe.
    heap().fill(0, secret, secret + KEY_SIZE);
    c.free(block);
  }
}
