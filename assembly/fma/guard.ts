// WebAssembly lets an engine round the product in `relaxed_madd`, which would make every result here
// wrong. An engine is meant to choose once, but each of its compilers has its own code for that. So
// every function that needs the fusion ends with a known answer, compiled by whatever compiled it.

/** 2^27 + 1, whose square is 2^54 + 2^28 + 1. Rounding loses the 1. */
const ROOT = memory.data<f64>([134217729, 134217729], 16);
const MINUS_ROUNDED_SQUARE = memory.data<f64>([-18014398777917440, -18014398777917440], 16);
/** The bits that all answers so far have in common. */
const ANSWERS = memory.data<f64>([1, 1], 16);

@inline
export function noteFusion(): void {
  const root = v128.load(ROOT);
  const answer = f64x2.relaxed_madd(root, root, v128.load(MINUS_ROUNDED_SQUARE));
  v128.store(ANSWERS, v128.and(v128.load(ANSWERS), answer));
}

/** Whether every answer has been right, a new one included. Once false, it stays so. */
export function hasAlwaysFused(): bool {
  noteFusion();
  return (load<u64>(ANSWERS) & load<u64>(ANSWERS, 8)) === reinterpret<u64>(1.0);
}
