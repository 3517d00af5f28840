// An ES module's exports must all exist at once, so `modp` exports a stand-in for each function whose
// part is not loaded. When it does load, the part takes the stand-in for that function's own name.
// A program so sees one function, whether it comes from an export, a method table or another entry point.
import { resolve } from 'node:path';
import type { OutputChunk, Plugin } from 'rolldown';
import { bundle } from '../bundle.js';
import { ENTRY_POINTS } from '../entry-points.js';

/** An exported declaration in a source file. A public name that this misses fails the build. */
const DECLARATION = /^export (?:async )?(function|const) (\w+)/gm;

interface PublicNames {
  /** Has each file pass its public functions and objects through the loader's `publish`. */
  plugin: Plugin;
  /** The file that declares each of those, once the plugin has run. */
  homes: Map<string, string>;
  /** The body of index.js. */
  indexFor(parts: OutputChunk[]): string;
}

/** @param core - Names whose files load before any stand-in is made. */
export async function publicNames(core: string[]): Promise<PublicNames> {
  const input = resolve(ENTRY_POINTS.index);
  const [whole] = await bundle({ input, write: false, output: { format: 'cjs' } });
  const files = whole.moduleIds.filter((file) => file.endsWith('.ts') && file !== input);
  const members: Record<string, unknown> = {};
  new Function('exports', whole.code)(members);

  const constants: Record<string, unknown> = {};
  const declared = new Set<string>();
  let aliases = '';
  for (const [name, value] of Object.entries(members)) {
    const original =
      typeof value === 'function' && members[value.name] === value ? value.name : name;
    if (typeof value === 'number' || typeof value === 'string') constants[name] = value;
    else if (original === name) declared.add(name);
    else aliases += `exports.${name} = exports.${original};\n`;
  }

  const homes = new Map<string, string>();
  function publish(code: string, file: string): string {
    const own = [...code.matchAll(DECLARATION)].filter(([, , name]) => declared.has(name));
    const isCore = own.some(([, , name]) => core.includes(name));
    for (const [name, keyword] of new Map(own.map(([, keyword, name]) => [name, keyword]))) {
      if (homes.has(name)) throw new Error(`${name} is in both ${file} and ${homes.get(name)}`);
      homes.set(name, file);
      // Only a function declaration can be assigned to, and before any table has read it.
      const call = `$publish('${name}', ${name});`;
      code = keyword === 'function' && !isCore ? `${name} = ${call}${code}` : `${code}\n${call}`;
    }
    return code;
  }

  const plugin: Plugin = {
    name: 'publish',
    transform(code, file) {
      if (file === input) return files.map((other) => `import ${JSON.stringify(other)};`).join('');
      return files.includes(file) ? { code: publish(code, file), moduleSideEffects: true } : null;
    },
  };

  function indexFor(parts: OutputChunk[]): string {
    const table: Record<string, string[]> = {};
    for (const name of declared) {
      const part = parts.find(({ moduleIds }) => moduleIds.includes(homes.get(name) ?? ''));
      if (!part) throw new Error(`${name} must be declared under the name that it is exported by`);
      if (typeof members[name] !== 'function' && part.name !== 'core') {
        throw new Error(`${name} is an object, which can have no stand-in: add it to CORE`);
      }
      (table[`./${part.fileName}`] ??= []).push(name);
    }
    return `load('./core.entry.js');
Object.assign(exports, JSON.parse(${JSON.stringify(JSON.stringify(constants))}));
for (const [part, names] of ${JSON.stringify(Object.entries(table))}) {
  for (const name of names) exports[name] = member(part, name);
}
${aliases}`;
  }

  return { plugin, homes, indexFor };
}
