// Reads the exports of `modp` and `modp/ssl`: declarations and comments from the compiler, and
// values from the modules themselves.
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { ERR_PACK, ERR_reason_error_string } from '../../src/index.js';
import { ENTRY_POINTS } from '../build/entry-points.js';
import { createProgram } from './program.js';
import { commentOn, isInternal } from './comments.js';
import { Declarations } from './declarations.js';
import type { Entry, Field } from './model.js';

const SOURCES = [ENTRY_POINTS.index, ENTRY_POINTS.ssl];

/** A reason code of one library, which the first group names. */
const REASON = /^(?!ERR_)([A-Z\d]+)_R_/;

type Values = Record<string, unknown>;

function exportsOf(program: ts.Program, path: string): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(path);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${path} is not a module`);
  return checker
    .getExportsOfModule(module)
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
}

function fieldsOf(checker: ts.TypeChecker, type: ts.Symbol): Field[] {
  return checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(type)).flatMap((field) => {
    const [node] = field.declarations ?? [];
    const name = ts.getNameOfDeclaration(node);
    if (!name || !ts.isIdentifier(name) || isInternal(node)) return [];
    if (node.getSourceFile().isDeclarationFile) return []; // Inherited from the language
    const text = checker.typeToString(
      checker.getTypeOfSymbol(field),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    );
    return {
      name: field.name + (field.flags & ts.SymbolFlags.Optional ? '?' : ''),
      type: text.replace(/ \| undefined|<ArrayBufferLike>/g, ''),
      text: commentOn(node).text,
    };
  });
}

/** A constant's value, in hex if that is how the source has it. */
function spell(value: unknown, node: ts.Declaration): string {
  const literal = ts.isVariableDeclaration(node) ? node.initializer?.getText() : undefined;
  return literal && /^0x[\da-f]+$/.test(literal) ? literal : JSON.stringify(value);
}

function reasonString(library: unknown, reason: unknown): string {
  return ERR_reason_error_string(ERR_PACK(Number(library), 0, Number(reason))) ?? '';
}

/** Every export, in the order of the source within each file. */
export async function readApi(): Promise<Entry[]> {
  const program = createProgram(SOURCES);
  const checker = program.getTypeChecker();
  const symbols = SOURCES.flatMap((path) => exportsOf(program, path));
  const declarations = new Declarations(checker, new Set(symbols));
  const modules = await Promise.all(SOURCES.map((path) => import(pathToFileURL(path).href)));
  const values: Values = Object.assign({}, ...modules);

  function describe(symbol: ts.Symbol, node: ts.Declaration): Entry {
    const named = { name: symbol.name, comment: commentOn(node) };
    if (ts.isTypeAliasDeclaration(node)) {
      return { ...named, kind: 'type', declaration: declarations.ofAlias(node), fields: [] };
    }
    if (symbol.flags & ts.SymbolFlags.Type) {
      return { ...named, kind: 'type', declaration: '', fields: fieldsOf(checker, symbol) };
    }
    const held = values[symbol.name];
    if (typeof held === 'function' || typeof held === 'object') {
      return { ...named, kind: 'function', declaration: declarations.ofValue(symbol) };
    }
    const value = spell(held, node);
    const library = REASON.exec(symbol.name)?.[1];
    if (!library) return { ...named, kind: 'constant', value };
    const message = reasonString(values[`ERR_LIB_${library}`], held);
    return { ...named, kind: 'reason', value, message };
  }

  const declared = symbols.flatMap((symbol) =>
    (symbol.declarations ?? []).slice(0, 1).map((node) => ({ symbol, node })),
  );
  const files = [...new Set(declared.map(({ node }) => node.getSourceFile()))];
  const rank = (node: ts.Node): number => files.indexOf(node.getSourceFile());
  return declared
    .sort((a, b) => rank(a.node) - rank(b.node) || a.node.pos - b.node.pos)
    .map(({ symbol, node }) => describe(symbol, node));
}
