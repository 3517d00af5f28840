// The kernel's memory, from the bottom up:
//
//   static data | workspace | plans | comb tables | scratch
//
// Plans and comb tables are public, and last from one operation to the next. The workspace belongs
// to the open modulus, and scratch to the operation. Each of those two is a stack that `release`
// wipes, so whatever `reserve` and `allocate` return is zero.

/** Every allocation has at least this many zero bytes on either side, which loops may read. */
export const MARGIN: usize = 64;

/** The workspace begins with the records of state.ts. The largest modulus needs 1.3 of its 1.5 MB. */
export const WORKSPACE: usize = 1 << 12;
const FIRST_RESERVED = WORKSPACE + 512;

/** Where montgomery/plan-cache.ts keeps plans. */
export const PLANS_START: usize = 3 << 19;
export const PLANS_END = PLANS_START + (2 << 20);

/** Where comb tables go. src/kernel shares the space out. */
export const TABLES_START = PLANS_END;
export const TABLES_END = TABLES_START + (6 << 20);

/** The memory's first size, as in asconfig.json. */
const SCRATCH = TABLES_END;

let workspaceTop: usize = FIRST_RESERVED;
let scratchTop: usize = SCRATCH;
/** The size of the memory, remembered because asking the engine is slow. */
let limit: usize = SCRATCH;

/** Returns `size` zero bytes of the workspace, at the start of a cache line. */
export function reserve(size: usize): usize {
  const start = workspaceTop + MARGIN;
  workspaceTop = (start + size + 63) & ~63;
  return start;
}

export function wipeWorkspace(): void {
  if (workspaceTop > FIRST_RESERVED) memory.fill(WORKSPACE, 0, workspaceTop - WORKSPACE);
  workspaceTop = FIRST_RESERVED;
}

function grow(end: usize): void {
  const pages = <i32>(end >> 16) + 1;
  if (memory.grow(pages - memory.size()) < 0) unreachable();
  limit = pages << 16;
}

/** Returns `size` zero bytes of scratch, aligned for vectors. */
export function allocate(size: usize): usize {
  const start = scratchTop + MARGIN;
  const end = (start + size + 31) & ~31;
  if (end + MARGIN > limit) grow(end + MARGIN);
  scratchTop = end;
  return start;
}

/** Ends an operation: wipes and frees the workspace and all scratch. */
export function release(): void {
  wipeWorkspace();
  if (scratchTop > SCRATCH) memory.fill(SCRATCH, 0, scratchTop - SCRATCH);
  scratchTop = SCRATCH;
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
