// The bodies of every `_free`, `_up_ref` and `_set0_` function.
import { check, misuse } from './arguments.js';
import type { Nullable } from './ref.js';
import type { Resource, ResourceType } from './resource.js';

/** Drops a reference to the one object in `arg`. Null is ignored, and a second free throws. */
export function free(
  fn: string,
  type: ResourceType,
  arg: Record<string, Nullable<Resource>>,
): void {
  check(fn).optional.live(type, arg);
  const name = Object.keys(arg)[0];
  const object = arg[name];
  if (!object) return;
  if (object.references === 0) misuse(fn, name, 'is being freed already');
  if (object.references === 1) {
    const parts = object.parts();
    for (const field in parts) {
      if (parts[field]?.isFreed)
        misuse(fn, `${name}.${field}`, `was already freed, though ${name} owns it`);
    }
  }
  object.release();
}

/** Adds a reference to the one object in `arg`, and returns 1. */
export function upRef(fn: string, type: ResourceType, arg: Record<string, Resource>): number {
  check(fn).live(type, arg);
  Object.values(arg)[0].retain();
  return 1;
}

/** Hands each non-null part to `owner`, and frees the part that it replaces. */
export function adopt<Field extends string, Part extends Resource>(
  owner: Record<NoInfer<Field>, Part | null>,
  parts: Record<Field, Nullable<Part>>,
): void {
  const incoming = Object.values(parts);
  for (const field in parts) {
    const part = parts[field];
    if (!part) continue;
    if (!incoming.includes(owner[field])) owner[field]?.release();
    owner[field] = part;
  }
}
