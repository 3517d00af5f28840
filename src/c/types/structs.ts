// Structs whose fields all have 32 bits, as plain objects.
import type { Belongings } from '../belongings.js';
import type { Crossing, CType } from '../crossing.js';

type Fields = Record<string, CType>;
type Struct = Record<string, unknown>;

/** An array that the library reads once. Each entry starts with a number, which it may change; 0 ends it. */
export const list = (fields: Fields): CType<Struct[] | null> => ({
  slot: 'i32',
  toJs(raw, at) {
    if (!raw) return null;
    const types = Object.entries(fields);
    const entries: Struct[] = [];
    for (let address = raw as number; ; address += 4 * types.length) {
      const start = at.inside(address, 4 * types.length);
      const words = types.map((_, i) => at.memory.word(start + 4 * i));
      const entry = Object.fromEntries(
        types.map(([name, type], i) => [name, type.toJs(words[i], at)]),
      );
      entries.push(entry);
      at.after(() => at.memory.store('i32', start, entry[types[0][0]] as number));
      if (!words[0]) return entries;
    }
  },
  toC: (_, at) => at.fault('cannot be given to C'),
});

function write(struct: Struct, address: number, fields: Fields, at: Crossing): void {
  Object.entries(fields).forEach(([name, type], i) => {
    at.name = name;
    at.memory.store('i32', address + 4 * i, type.toC(struct[name], at));
  });
}

/** Moves a BUF_MEM's unread data to the start of its block, which is the pointer that `free` takes. */
function makeFreeable(address: number, owner: Belongings, { memory }: Crossing): void {
  const [length, data] = [memory.word(address), memory.word(address + 4)];
  const block = owner.bytesBlock;
  if (!block) return;
  memory.bytes.copyWithin(block.address, data, data + length);
  memory.at(block.address + length, block.size - length).fill(0);
  memory.store('i32', address + 4, block.address);
}

/** A struct inside the call's object. C reads it directly, so it is rewritten after each use of that. */
export const struct = (fields: Fields): CType<Struct | null> => ({
  slot: 'i32',
  toJs: (raw, at) => (raw ? at.fault('cannot be given to the library') : null),
  toC(value, at) {
    const { owner } = at;
    if (!value || !owner) return 0;
    const address = owner.block('struct', value, 4 * Object.keys(fields).length);
    const holder = at.handles[0].object as { closes?: boolean };
    owner.afterUse = () => {
      write(value, address, fields, at);
      // A BIO that is told not to close leaves its BUF_MEM to the program.
      owner.giveAway = holder.closes === false ? () => makeFreeable(address, owner, at) : undefined;
    };
    return address;
  },
});
