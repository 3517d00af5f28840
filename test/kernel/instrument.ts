// Rewrites the shipped wasm so that it hashes everything that its timing could depend on: the
// condition of every branch and select, every address, and the operands of every division.
// It also counts the floating-point values on which some processors are slow.
import { rewrite } from './rewrite.js';

/** The only floating-point arithmetic that the kernel may do, and its numbers of operands. */
const ARITHMETIC = {
  'f64.add': 2,
  'f64.sub': 2,
  'f64x2.add': 2,
  'f64x2.sub': 2,
  'f64x2.mul': 2,
  'f64x2.relaxed_madd': 3,
};

/** A function that stands in for such an instruction, and checks its operands and its result. */
function checked([name, count]) {
  const [type] = name.split('.');
  const value = type === 'f64' ? type : 'v128';
  const operands = Array.from(
    { length: count },
    (_, i) => `(call $usual.${type} (local.get ${i}))`,
  );
  return `(func $${name} (param ${`${value} `.repeat(count)}) (result ${value})
    (call $usual.${type} (${name} ${operands.join(' ')})))`;
}

const RECORDER = `
  (global $trace (export "trace") (mut i64) (i64.const 0))
  (global $events (export "events") (mut i32) (i32.const 0))
  (global $held.i32 (mut i32) (i32.const 0))
  (global $held.i64 (mut i64) (i64.const 0))
  (global $unusual (export "unusual") (mut i32) (i32.const 0))
  (global $held.f64 (mut f64) (f64.const 0))
  (global $held.v128 (mut v128) (v128.const i64x2 0 0))
  (func $note.i64 (param $value i64) (result i64)
    (global.set $events (i32.add (global.get $events) (i32.const 1)))
    (global.set $trace
      (i64.mul
        (i64.rotl (i64.add (global.get $trace) (local.get $value)) (i64.const 29))
        (i64.const 0x9e3779b97f4a7c15)))
    (local.get $value))
  (func $note.i32 (param $value i32) (result i32)
    (drop (call $note.i64 (i64.extend_i32_u (local.get $value))))
    (local.get $value))
  ;; Counts a vector unless each lane is zero, or from 2^-110 to 2^100 in magnitude.
  (func $usual.f64x2 (param $x v128) (result v128)
    (if (i32.eqz (i64x2.all_true (v128.or
          (f64x2.eq (local.get $x) (v128.const f64x2 0 0))
          (v128.and
            (f64x2.ge (f64x2.abs (local.get $x)) (v128.const f64x2 0x1p-110 0x1p-110))
            (f64x2.le (f64x2.abs (local.get $x)) (v128.const f64x2 0x1p100 0x1p100))))))
      (then (global.set $unusual (i32.add (global.get $unusual) (i32.const 1)))))
    (local.get $x))
  (func $usual.f64 (param $x f64) (result f64)
    (f64x2.extract_lane 0 (call $usual.f64x2 (f64x2.splat (local.get $x)))))
  (func $fill (param $at i32) (param $byte i32) (param $length i32)
    (memory.fill (call $note.i32 (local.get $at)) (local.get $byte) (call $note.i32 (local.get $length))))`;

/** Notes the operand under the top one, which has type `top`. */
const noteSecond = (top, second) =>
  `global.set $held.${top} call $note.${second} global.get $held.${top}`;

/** One line of a stack-machine listing, with a note of each operand that matters before it. */
function instrumentLine(line) {
  const [name] = line.trim().split(' ');
  const [type, operation = ''] = name.split('.');
  if (/lane$/.test(operation) && type === 'v128') throw new Error(`cannot trace ${name}`);
  if (
    /^(if|br_if|br_table|select|call_indirect|memory\.grow)$/.test(name) ||
    /^load/.test(operation)
  ) {
    return `call $note.i32 ${line}`;
  }
  if (/^store/.test(operation)) return `${noteSecond(type, 'i32')} ${line}`;
  if (name in ARITHMETIC) return `call $${name}`;
  if (/f32|f64/.test(name) && !/^(const|splat|neg|reinterpret)/.test(operation)) {
    throw new Error(`${name} may not be constant time`);
  }
  if (/^(div|rem)/.test(operation)) return `${noteSecond(type, type)} call $note.${type} ${line}`;
  if (name === 'memory.fill') return 'call $fill';
  if (/^memory\.(copy|init)/.test(name)) throw new Error(`cannot trace ${name}`);
  return line;
}

/** The same module, with the exported globals `trace`, `events` and `unusual` besides. */
export const instrument = (hex) =>
  rewrite(hex, instrumentLine, [RECORDER, ...Object.entries(ARITHMETIC).map(checked)].join('\n'));
