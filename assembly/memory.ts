// Memory holds constants, plans and comb tables, all of them public, and then scratch.
// Scratch is a stack that one operation fills and `release` wipes. Between operations all of it is
// zero, so whatever `allocate` returns is zero too.

/** Every allocation has at least this many zero bytes on either side, which loops may read. */
export const MARGIN: usize = 32;

/** Where plan-cache.ts keeps plans. */
export const PLANS_START: usize = 1 << 12;
export const PLANS_END: usize = 2 << 20;

/** Where comb tables go. src/kernel shares the space out. */
export const TABLES_START = PLANS_END;
export const TABLES_END: usize = 8 << 20;

const SCRATCH = TABLES_END;

let top: usize = SCRATCH;
/** The size of the memory, remembered because asking the engine is slow. */
let limit: usize = 0;

function grow(end: usize): void {
  const pages = <i32>(end >> 16) + 1;
  if (memory.grow(pages - memory.size()) < 0) unreachable();
  limit = pages << 16;
}

/** Returns `size` zero bytes, aligned for vectors. */
export function allocate(size: usize): usize {
  const start = top + MARGIN;
  const end = (start + size + 31) & ~31;
  if (end + MARGIN > limit) grow(end + MARGIN);
  top = end;
  return start;
}

/** Wipes and frees everything allocated. */
export function release(): void {
  if (top > SCRATCH) memory.fill(SCRATCH, 0, top - SCRATCH);
  top = SCRATCH;
}

@inline
function reversed(x: v128): v128 {
  return v128.shuffle<u8>(x, x, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
}

/** Turns big-endian bytes into the little-endian ones that the kernel works on, or back. */
export function reverseBytes(bytes: usize, length: usize): void {
  let low = bytes;
  let high = bytes + length;
  // The last two vectors may overlap, and then they agree on what they share.
  for (; low + 16 <= high; low += 16, high -= 16) {
    const first = v128.load(low);
    v128.store(low, reversed(v128.load(high - 16)));
    v128.store(high - 16, reversed(first));
  }
  for (; low < --high; low++) {
    const byte = load<u8>(low);
    store<u8>(low, load<u8>(high));
    store<u8>(high, byte);
  }
}

/** The `count` <= 25 bits of a little-endian number from bit `position` up. */
@inline
export function bitsAt(bytes: usize, position: i32, count: i32): i32 {
  return (load<i32>(bytes + (position >> 3)) >>> (position & 7)) & ((1 << count) - 1);
}
