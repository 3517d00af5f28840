import { raise } from '../../runtime/error-queue.js';
import { ERR_LIB_ENGINE, ERR_R_PASSED_NULL_PARAMETER } from '../../runtime/reasons/common.js';
import type { Nullable } from '../../runtime/ref.js';

/** Whether an argument is there. Many ENGINE functions answer a null with an error, not a crash. */
export function isGiven<T>(value: Nullable<T>, name: string): value is T {
  if (value == null) raise(ERR_LIB_ENGINE, ERR_R_PASSED_NULL_PARAMETER, `${name} is null`);
  return value != null;
}
