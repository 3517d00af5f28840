// Functions, and pointers to them.
import type { Crossing, CType, Signature } from '../crossing.js';
import type { Description, JsFunction, WasmFunction } from '../link.js';
import type { Raw, Slot } from '../memory.js';

type Parameters = Record<string, CType>;

function signatureOf(result: CType | null, parameters: Parameters): Signature {
  const types = Object.values(parameters);
  const rank = (i: number): number => Number(types[i].isLate ?? false);
  const order = [...types.keys()].sort((a, b) => rank(a) - rank(b));
  const isVariadic = types.some(({ isRest }) => isRest);
  return { result, names: Object.keys(parameters), types, order, isVariadic };
}

/** A row of the table. */
export const fn = (
  name: string,
  target: JsFunction,
  result: CType | null,
  parameters: Parameters,
): Description => ({ name, target, signature: signatureOf(result, parameters) });

const CODES: Record<Slot, number> = { i32: 0x7f, i64: 0x7e, f64: 0x7c };

/** A table holds only WebAssembly's functions, so this passes `target` through a module that exports its import. */
function asWasm(target: WasmFunction, { result, types }: Signature): WasmFunction {
  const vector = (bytes: number[]): number[] => [bytes.length, ...bytes];
  const codes = (list: CType[]): number[] => vector(list.map(({ slot }) => CODES[slot]));
  const name = vector([0x66]);
  const bytes = [
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...[1, ...vector([1, 0x60, ...codes(types), ...codes(result ? [result] : [])])],
    ...[2, ...vector([1, ...name, ...name, 0, 0])],
    ...[7, ...vector([1, ...name, 0, 0])],
  ];
  const module = new WebAssembly.Module(Uint8Array.from(bytes));
  return new WebAssembly.Instance(module, { f: { f: target } }).exports.f as WasmFunction;
}

/** The function that a pointer of the program's points to. */
export function functionAt(pointer: Raw, at: Crossing): WasmFunction {
  const { table } = at.memory.host;
  const index = (pointer as number) >>> 0;
  return (index < table.length && table.get(index)) || at.fault('does not point to a function');
}

/** A function pointer of the type called `name`. A function that has crossed once comes back as itself. */
export function callback(
  name: string,
  result: CType | null,
  parameters: Parameters,
): CType<JsFunction | null> {
  const signature = signatureOf(result, parameters);
  /** Holds each pair both ways round. */
  const pairsIn = ({ link }: Crossing): Map<unknown, unknown> => link.state(() => new Map(), name);
  return {
    slot: 'i32',
    toJs(raw, at) {
      if (!raw) return null;
      const pairs = pairsIn(at);
      if (!pairs.has(raw)) {
        const label = `the ${at.name} given to ${at.fn}`;
        const wrapper = at.link.callback(label, functionAt(raw, at), signature);
        pairs.set(raw, wrapper).set(wrapper, raw);
      }
      return pairs.get(raw) as JsFunction;
    },
    toC(target, at) {
      if (!target) return 0;
      const pairs = pairsIn(at);
      if (!pairs.has(target)) {
        const { table } = at.memory.host;
        const served = at.link.serve({ name: `the function from ${at.fn}`, target, signature });
        const index = table.grow(1);
        table.set(index, asWasm(served, signature));
        pairs.set(index, target).set(target, index);
      }
      return pairs.get(target) as number;
    },
  };
}
