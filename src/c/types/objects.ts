// Pointers to objects, and `void *`.
import { utf8 } from '../../runtime/bytes.js';
import type { CType } from '../crossing.js';
import type { Handle } from '../handles.js';

/** What the library makes for a callback and leaves to the garbage collector, so no free ends its handle. */
const PASSING = /^(BIGNUM|BN_|CRYPTO_EX_DATA)/;

/** A pointer to an object of `type`, or of any type. */
export function object(type?: string): CType<object | null> {
  const mayPass = PASSING.test(type ?? '');
  return {
    slot: 'i32',
    toJs(raw, at) {
      if (!raw) return null;
      const { handles } = at.link;
      const pointer = (raw as number) >>> 0;
      const problem = handles.problemWith(pointer, type);
      if (problem) at.fault(problem);
      const handle = handles.get(pointer) as Handle;
      handle.belongings?.beforeUse();
      at.handles.push(handle);
      return handle.object;
    },
    toC(value, at) {
      if (!value) return 0;
      const { handles } = at.link;
      const isPassing = mayPass && at.isCallback;
      const isNew = isPassing && !handles.holds(value);
      const handle = handles.issue(value, type);
      if (isNew || !isPassing) handle.isPassing = isNew;
      if (isNew) at.cleanUp(() => handle.isPassing && handles.drop(handle));
      at.handles.push(handle);
      return handle.pointer;
    },
  };
}

/** User data. C's pointers are numbers to the library, which never looks at them. */
export const data: CType = {
  slot: 'i32',
  toJs(raw, { link }) {
    const pointer = (raw as number) >>> 0;
    return pointer ? (link.handles.get(pointer)?.object ?? pointer) : null;
  },
  toC(value, at) {
    if (value == null || typeof value === 'number') return value ?? 0;
    if (typeof value !== 'string') return at.link.handles.issue(Object(value)).pointer;
    const bytes = utf8(value);
    return at.isCallback
      ? at.scratch(bytes.length + 1, bytes)
      : at.link.statics.string(value, value);
  },
};
