// Calling the program's own functions: method slots, hooks and callbacks. C's compiler vouches for
// what they return. Here nothing does, and a promise or `undefined` could pass for success.
import { check, misuse } from './arguments.js';
import { Resource, type ResourceType } from './resource.js';

/** A C return type. It gives the result as C would hold it, or throws a TypeError about `name`. */
export type Returns<T> = (fn: string, name: string, result: unknown) => T;

/** An `int` that tells success from failure, for which a boolean will do. */
export const returnsStatus: Returns<number> = (fn, name, result) => {
  if (!Number.isInteger(result)) check(fn).flag({ [`${name}'s result`]: result });
  return Number(result);
};

/** An `int` that is a number of bytes. */
export const returnsInteger: Returns<number> = (fn, name, result) => {
  if (!Number.isSafeInteger(result)) check(fn).int({ [`${name}'s result`]: result });
  return result as number;
};

/** A number of bytes, or a failure, which may be `false`. `true` would stand for one byte. */
export const returnsLength: Returns<number> = (fn, name, result) =>
  result === false ? 0 : returnsInteger(fn, name, result);

/** `void`, or a result that C does not look at. */
export const returnsAnything: Returns<void> = () => {};

/** A pointer to a live object, or null. */
export const returnsObject =
  <T extends Resource>(type: ResourceType<T>): Returns<T | null> =>
  (fn, name, result) => {
    if (result !== null) check(fn).live(type, { [`${name}'s result`]: result });
    return result as T | null;
  };

/** Throws if the callback `name` freed one of `subjects`, with which the export `fn` is still at work. */
export function requireUnfreed(fn: string, name: string, subjects: readonly unknown[]): void {
  for (const subject of subjects) {
    if (subject instanceof Resource && subject.isFreed) {
      misuse(fn, name, `freed the ${subject[Symbol.toStringTag]} that the call was using`);
    }
  }
}

/**
 * Accepts the `result` that the callback `name` has just given the export `fn`, provided that it is
 * of the right type and that the call's `subjects` are still there.
 */
export function afterCallback<T>(
  fn: string,
  name: string,
  returns: Returns<T>,
  result: unknown,
  subjects: readonly unknown[] = [],
): T {
  requireUnfreed(fn, name, subjects);
  return returns(fn, name, result);
}
