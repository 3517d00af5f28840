// Turns the rows of src/c/table into signatures: each shape becomes one of c-types.ts's types.
import koffi from 'koffi';
import { signatureOf } from '../../scripts/c/shapes.js';
import { toJavaScript } from '../../scripts/c/syntax.js';
import { readTable, TABLE_FOLDER } from '../../scripts/c/table.js';
import { param, params, paramValue, takenParams } from './c-params.js';
import * as c from './c-types.js';
import { projectRoot } from './programs.js';

export const table = readTable(`${projectRoot}/${TABLE_FOLDER}`);

/** One of the table's expressions, as a function of the api, the arguments and the result. */
function compile(expression, names) {
  const qualify = (name) => {
    if (name === 'return') return 'result';
    return names.includes(name) ? `args[${names.indexOf(name)}]` : `api.${name}`;
  };
  return new Function('args', 'api', 'result', `return ${toJavaScript(expression, qualify)};`);
}

function numberType(type) {
  if (type === 'BN_ULONG') return c.word;
  return type.endsWith('64_t') ? c.wide(type) : c.scalar(type);
}

function refType({ to, owner }, names) {
  if (owner === 'kept') return c.keptVariable;
  if (to.kind === 'bytes') return c.refToBytes(compile(to.length, names));
  return c.refTo(typeOf(to, names));
}

/** A pointer to a struct, or to an array of them, which is copied to memory that is never freed. */
function structType({ kind, fields }) {
  const names = fields.map(({ name }) => name);
  const types = fields.map(({ shape }) => typeOf({ ...shape, owner: 'kept' }, names));
  const layout = koffi.struct(Object.fromEntries(names.map((name, i) => [name, types[i].c])));
  const each = (convert) => Object.fromEntries(names.map((name, i) => [name, convert(name, i)]));
  return {
    c: 'void *',
    toC(value, call) {
      if (value == null) return null;
      const entries = kind === 'list' ? [...value, {}] : [value];
      const pointer = koffi.alloc(layout, entries.length);
      entries.forEach((entry, n) => {
        const raw = each((name, i) => types[i].toC(entry[name], call));
        koffi.encode(pointer + BigInt(n * koffi.sizeof(layout)), layout, raw);
      });
      return pointer;
    },
    fromC(pointer, call) {
      if (pointer === null) return null;
      const args = Object.values(koffi.decode(pointer, layout));
      return each((_, i) => {
        const { shape } = fields[i];
        if (shape.kind !== 'bytes') return types[i].fromC(args[i], call);
        return args[i] && c.readBytes(args[i], Number(compile(shape.length, names)(args)));
      });
    },
  };
}

function casesType({ cases, otherwise }, names) {
  const choices = cases.map(({ condition, shape }) => ({
    holds: compile(condition, names),
    type: typeOf(shape, names),
  }));
  const choose = ({ args, library }) =>
    choices.find(({ holds }) => holds(args, library.api))?.type ?? typeOf(otherwise, names);
  return {
    c: 'void *',
    toC(value, call) {
      const type = choose(call);
      return type === c.str ? c.bytes.toC(value, call) : type.toC(value, call);
    },
    fromC(raw, call) {
      const type = choose(call);
      return type === c.str ? c.keptStr.fromC(raw) : type.fromC(raw, call);
    },
  };
}

/** One type for each typedef, so that a slot's getter returns the function that its setter took. */
const callbacks = new Map();

function callbackType({ name, signature }) {
  if (!callbacks.has(name)) callbacks.set(name, c.callback(...typesOf(signature)));
  return callbacks.get(name);
}

const TYPES = {
  void: () => c.none,
  number: ({ type }) => numberType(type),
  object: ({ type }) => (type === 'BN_CTX' ? c.ctx : c.ptr),
  file: () => c.ptr,
  data: () => c.userData,
  string: ({ owner }) => (owner === 'kept' ? c.keptStr : c.str),
  bytes({ owner, length }, names) {
    if (owner === 'kept') return c.keptBytes;
    if (owner === 'taken') return c.takenBytes;
    return length ? c.bytesOf(compile(length, names)) : c.bytes;
  },
  cursor: ({ length }, names) => c.cursorOf(compile(length, names)),
  ref: refType,
  array: ({ of }, names) => c.arrayOf(typeOf(of, names)),
  param: () => param,
  params: ({ owner }) => (owner === 'taken' ? takenParams : params),
  paramValue: () => paramValue,
  struct: structType,
  list: structType,
  callback: callbackType,
  cases: casesType,
  varargs: () => c.varargs,
};

const typeOf = (shape, names) => TYPES[shape.kind](shape, names);

function typesOf({ result, parameters }) {
  const names = parameters.map(({ name }) => name);
  return [typeOf(result, names), parameters.map(({ shape }) => typeOf(shape, names))];
}

/** The signature that calls a row's function by its own name, or by `symbol`. */
export const direct =
  (name, symbol = name) =>
  (library) => {
    const [result, types] = typesOf(signatureOf(table, table.rows.get(name)));
    // To the functions of a BN_CTX, a null one is no mere want of scratch space.
    const exact = (type) => (type === c.ctx && name.startsWith('BN_CTX_') ? c.ptr : type);
    return c.fn(result, types.map(exact))(library, symbol);
  };

function signatureFor({ name, expansion, parameters }) {
  if (!expansion) return direct(name);
  if (/^\w+$/.test(expansion)) {
    return table.rows.has(expansion) ? c.macro((api) => api[expansion]) : direct(name, expansion);
  }
  const names = parameters.map((parameter) => parameter.name);
  return c.macro(
    (api) =>
      (...args) =>
        compile(expansion, names)(args, api),
  );
}

export const tableSignatures = Object.fromEntries(
  [...table.rows.values()].map((row) => [row.name, signatureFor(row)]),
);
