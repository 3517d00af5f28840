// Edits the shipped wasm as a listing for a stack machine, with one instruction a line.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FEATURES = ['simd', 'relaxed-simd', 'bulk-memory', 'sign-ext', 'mutable-globals'];

/** Runs one of Binaryen's tools on a file of these contents, and returns what it prints. */
function binaryen(tool, input, ...options) {
  const directory = mkdtempSync(join(tmpdir(), 'modp-'));
  const file = join(directory, 'kernel');
  try {
    writeFileSync(file, input);
    const features = FEATURES.map((name) => `--enable-${name}`);
    const args = [require.resolve(`binaryen/bin/${tool}`), file, ...options, ...features];
    if (tool === 'wasm-opt') return execFileSync(process.execPath, args, { stdio: 'pipe' });
    execFileSync(process.execPath, [...args, '--output', file], { stdio: 'pipe' });
    return readFileSync(file);
  } finally {
    rmSync(directory, { recursive: true });
  }
}

const listingOf = (hex) =>
  String(binaryen('wasm-opt', Buffer.from(hex, 'hex'), '--print-stack-ir'));

/** The module with each line edited, and more definitions at its end. */
export function rewrite(hex, editLine, definitions) {
  const lines = listingOf(hex).trimEnd().split('\n').slice(0, -1).map(editLine);
  return binaryen('wasm-as', [...lines, definitions, ')'].join('\n'));
}

/** How often the module has each instruction, but for those on locals, which the listing adds at will. */
export function census(hex) {
  const counts = {};
  for (const line of listingOf(hex).split('\n')) {
    const [name] = line.trim().split(' ');
    if (!name.includes('local')) counts[name] = (counts[name] ?? 0) + 1;
  }
  return counts;
}
