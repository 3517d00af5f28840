// `FILE *`. A program passes its stdio with each call that may need it, so one that has no use for
// files links none of that.
import { FILE } from '../../encoding/io/file.js';
import { fileSystem } from '../../encoding/io/file-stream.js';
import type { CType } from '../crossing.js';
import { CStream, stdioOf } from '../stdio.js';
import { functionAt } from './functions.js';

/** The least that a `FILE` takes. */
const FILE_SIZE = 64;

export const file: CType<FILE | null> = {
  slot: 'i32',
  toJs(raw, at) {
    if (!raw) return null;
    const type = at.link.handles.get((raw as number) >>> 0)?.type;
    if (type) at.fault(`must be of type FILE, not ${type}`);
    return new FILE(new CStream(at.link, at.inside(raw, FILE_SIZE)));
  },
  toC: (value) => (value?.stream instanceof CStream ? value.stream.pointer : 0),
};

/** The last argument of a function that takes a `FILE *`: the program's `modp_stdio`. */
export const stdio: CType<undefined> = {
  slot: 'i32',
  toJs: (raw, at) => void (at.link.state(stdioOf).operate = functionAt(raw, at)),
  toC: () => 0,
};

/** One more, of a function that opens a file: the program's `modp_fopen`, which serves for the call. */
export const fopen: CType<undefined> = {
  slot: 'i32',
  toJs(raw, at) {
    const [{ open }, theirs] = [fileSystem, functionAt(raw, at)];
    fileSystem.open = (path, mode) => CStream.open(at.link, theirs, path, mode);
    at.cleanUp(() => (fileSystem.open = open));
  },
  toC: () => 0,
};
