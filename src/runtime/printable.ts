/** What an object says of itself. It holds nothing that may be a secret. */
export type Summary = Record<string, unknown>;

type Inspect = (value: unknown, options: object) => string;

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** An object of which `console.log` and JSON show the type and a summary, and never the fields. */
export abstract class Printable {
  /** The name of the type. */
  abstract get [Symbol.toStringTag](): string;

  /** @internal */
  protected summary(): Summary {
    return {};
  }

  /** @internal What is printed, which a subclass may withhold. */
  protected get printed(): Summary {
    return this.summary();
  }

  /** @internal */
  toJSON(): Summary {
    return { type: this[Symbol.toStringTag], ...this.printed };
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: Inspect): string {
    return `${this[Symbol.toStringTag]} ${inspect(this.printed, options)}`;
  }
}
