// Strings that end with a NUL.
import { utf8, wipe } from '../../runtime/bytes.js';
import { RESULT, type Crossing, type CType } from '../crossing.js';

type Text = CType<string | null>;

const toJs: Text['toJs'] = (raw, at) => (raw ? at.string(raw) : null);

/** More than the strings that a full error queue can hold. */
const RECENT = 64;

const recentStrings = (): Map<string, number> => new Map();

/** An error's strings last until the queue has gone round, so only the latest are kept. */
function recent(text: string, { link, memory }: Crossing): number {
  const strings = link.state(recentStrings);
  const address = strings.get(text) ?? memory.allocate(utf8(text).length + 1, utf8(text));
  strings.delete(text);
  strings.set(text, address);
  if (strings.size > RECENT) {
    const [[oldest, block]] = strings;
    strings.delete(oldest);
    memory.host.free(block);
  }
  return address;
}

/** A string that the library lends. */
export const string: Text = {
  slot: 'i32',
  toJs,
  toC(text, at) {
    if (text == null) return 0;
    if (at.isCallback) return at.scratch(utf8(text).length + 1, utf8(text));
    if (at.owner) return at.owner.string(at.fn + at.name, text);
    return at.name === RESULT ? at.link.statics.string(text, text) : recent(text, at);
  },
};

/** A string that the caller frees. */
export const newString: Text = {
  slot: 'i32',
  toJs,
  toC(text, { memory }) {
    if (text == null) return 0;
    const bytes = utf8(text);
    const address = memory.allocate(bytes.length + 1, bytes);
    wipe(bytes);
    return address;
  },
};

/** A string to which the library keeps the caller's pointer. */
export const keptString: Text = {
  slot: 'i32',
  toJs(raw, at) {
    const text = toJs(raw, at);
    if (text !== null) at.after(() => at.owner?.keptStrings.set(text, (raw as number) >>> 0));
    return text;
  },
  toC: (text, at) => string.toC(text, at),
};
