// The arguments of BIO_printf, whose types its format tells.
import { PIECES } from '../../encoding/io/printf-pieces.js';
import type { Crossing, CType } from '../crossing.js';
import { sizeOf, type Raw, type Slot } from '../memory.js';

/** With a precision, a string needs no NUL. */
function textAt(pointer: Raw, limit: number, at: Crossing): Uint8Array | null {
  if (!pointer) return null;
  const end = at.memory.at(at.inside(pointer, 0), limit).indexOf(0);
  const length = end >= 0 ? end : limit < Infinity ? limit : at.strlen(pointer);
  return at.borrow(pointer, length, true).bytes;
}

/** Takes the place of the format, which is argument `index`, as well as of the `...`. */
export const formatted = (index: number): CType<unknown[]> => ({
  slot: 'i32',
  isLate: true,
  isRest: true,
  toJs(raw, at) {
    const args: unknown[] = [];
    let address = (raw as number) >>> 0;
    function next(slot: Slot): Raw {
      const size = sizeOf(slot);
      const place = at.inside(Math.ceil(address / size) * size, size);
      address = place + size;
      return at.memory.load(slot, place);
    }
    function count(digits: string | undefined): number {
      if (digits === '*') args.push(next('i32'));
      return Number(digits === '*' ? args.at(-1) : (digits ?? -1));
    }
    function convert(piece: string, ...[, width, precision, type, conversion]: string[]): string {
      if (piece[0] !== '%') {
        // The text of a format need not be UTF-8, so it goes as bytes.
        args.push(Uint8Array.from(piece, (character) => character.charCodeAt(0)));
        return '%s';
      }
      const [, limit] = [width, precision].map(count);
      if (conversion === 's') args.push(textAt(next('i32'), limit < 0 ? Infinity : limit, at));
      else if (/[feEgG]/.test(conversion)) args.push(next('f64'));
      else if (/ll|[qj]/.test(type)) args.push(next('i64'));
      else if (/[di]/.test(conversion)) args.push(next('i32'));
      else if (conversion !== '%') args.push((next('i32') as number) >>> 0);
      return conversion === 'p' ? `%#${piece.slice(1, -1)}x` : piece;
    }
    const format = at.args[index] as Uint8Array | null;
    const latin1 = format && Array.from(format, (byte) => String.fromCharCode(byte)).join('');
    at.args[index] = latin1?.replace(PIECES, convert);
    return args;
  },
  toC: (_, at) => at.fault('cannot be given to C'),
});
