// What a declaration means: the kind of value that crosses between C and modp's conventions.
import { depthOf, holdsBytes, type Declaration, type Prototype } from './syntax.js';
import type { Table } from './table.js';

/** Who frees memory: the caller of a `new` result, or the library, which has `taken` or `kept` it. */
export type Owner = 'lent' | 'new' | 'kept' | 'taken';

export interface Named {
  name: string;
  shape: Shape;
}

export interface Signature {
  result: Shape;
  parameters: Named[];
}

export type Shape =
  | { kind: 'void' | 'data' | 'file' | 'param' | 'paramValue' }
  | { kind: 'number'; type: string }
  | { kind: 'object'; type: string | null }
  | { kind: 'string' | 'params'; owner: Owner }
  | { kind: 'bytes' | 'cursor'; owner: Owner; isConst: boolean; length?: string }
  | { kind: 'ref'; to: Shape; owner: Owner }
  | { kind: 'array'; of: Shape; length: string }
  | { kind: 'struct' | 'list'; name: string; fields: Named[] }
  | { kind: 'callback'; name: string; signature: Signature }
  | { kind: 'cases'; cases: { condition: string; shape: Shape }[]; otherwise: Shape }
  | { kind: 'varargs'; count?: string; of?: Shape };

const NUMBER = /^((unsigned )?(int|long)|size_t|u?int(32|64)_t|double|BN_ULONG)$/;

function ownerOf({ marks }: Declaration): Owner {
  const owners = ['new', 'kept', 'taken'] as const;
  return owners.find((owner) => marks.includes(owner.toUpperCase())) ?? 'lent';
}

/** A `char *`, `unsigned char *` or `void *`. */
function memoryShape(declaration: Declaration): Shape {
  const { base, isConst, length, marks } = declaration;
  const owner = ownerOf(declaration);
  if (marks.includes('OBJECT')) return { kind: 'object', type: null };
  if (length || base === 'unsigned char') return { kind: 'bytes', owner, isConst, length };
  return base === 'char' ? { kind: 'string', owner } : { kind: 'data' };
}

export function shapeOf(table: Table, declaration: Declaration): Shape {
  const { base, isConst, length, marks, name, stars } = declaration;
  const [depth, owner] = [depthOf(declaration), ownerOf(declaration)];
  const type = table.types.get(base);
  if (marks.includes('CURSOR')) return { kind: 'cursor', owner, isConst, length };
  if (type?.kind === 'function') {
    return { kind: 'callback', name: base, signature: signatureOf(table, type.prototype) };
  }
  if (depth === 0) {
    if (base === 'void') return { kind: 'void' };
    if (base === 'OSSL_PARAM') return { kind: 'paramValue' };
    if (NUMBER.test(base)) return { kind: 'number', type: base };
    throw new Error(`${name} has the unknown type ${base}`);
  }
  if (length && !holdsBytes(declaration)) {
    return { kind: 'array', of: shapeOf(table, { ...declaration, length: undefined }), length };
  }
  if (depth === 2 || NUMBER.test(base)) {
    const target = length ? { stars: 0 } : { stars: stars - 1 };
    const isArray = base === 'OSSL_PARAM';
    const to = isArray
      ? { kind: 'params' as const, owner }
      : shapeOf(table, { ...declaration, ...target });
    return { kind: 'ref', to, owner };
  }
  if (holdsBytes(declaration)) return memoryShape(declaration);
  if (base === 'FILE') return { kind: 'file' };
  if (base === 'OSSL_PARAM') {
    return length === '' || owner === 'new' ? { kind: 'params', owner } : { kind: 'param' };
  }
  if (type?.kind === 'state') return { kind: 'bytes', owner, isConst, length: String(type.size) };
  if (type?.kind === 'struct') {
    const fields = type.fields.map((field) => ({ name: field.name, shape: shapeOf(table, field) }));
    return { kind: length === '' ? 'list' : 'struct', name: base, fields };
  }
  return { kind: 'object', type: base };
}

function parameterShape(table: Table, prototype: Prototype, parameter: Declaration): Shape {
  const { name, marks } = parameter;
  const otherwise = shapeOf(table, parameter);
  const cases = prototype.clauses
    .filter(({ keyword, declaration }) => keyword === 'WHEN' && declaration.name === name)
    .map(({ expression, declaration }) => ({
      condition: expression,
      shape: shapeOf(table, declaration),
    }));
  if (marks.includes('PASSWORD')) {
    const length = `strlen(${name}) + 1`;
    cases.push({
      condition: '!cb',
      shape: { kind: 'bytes', owner: 'lent', isConst: true, length },
    });
  }
  if (otherwise.kind === 'bytes' && !otherwise.length) throw new Error(`${name} needs a length`);
  return cases.length > 0 ? { kind: 'cases', cases, otherwise } : otherwise;
}

/** `OSSL_PARAM *` as a result is one param from the functions that locate, and else an array. */
function resultShape(table: Table, result: Declaration): Shape {
  const shape = shapeOf(table, result);
  const isArray = shape.kind === 'param' && !result.name.includes('_locate');
  return isArray ? { kind: 'params', owner: 'lent' } : shape;
}

export function signatureOf(table: Table, prototype: Prototype): Signature {
  const parameters = prototype.parameters.map((parameter) => ({
    name: parameter.name,
    shape: parameterShape(table, prototype, parameter),
  }));
  if (prototype.isVariadic) {
    const each = prototype.clauses.find(({ keyword }) => keyword === 'EACH');
    const of = each && shapeOf(table, each.declaration);
    const name = each?.declaration.name ?? 'rest';
    parameters.push({ name, shape: { kind: 'varargs', count: each?.expression, of } });
  }
  return { result: resultShape(table, prototype.result), parameters };
}
