// A user's project: a folder outside the checkout, with modp installed from a package.
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, run } from './programs.js';

/** A file of the packages in test/tools. */
export const tool = (path) => join(projectRoot, 'test/tools/node_modules', path);

/** Runs a program that must succeed, and returns what it printed. */
export function succeed(program, args, cwd, env = {}) {
  const { status, stdout, stderr } = run(program, args, { cwd, env: { ...process.env, ...env } });
  if (status !== 0) {
    throw new Error(`${program} ${args.join(' ')} ended with ${status}\n${stdout}\n${stderr}`);
  }
  return String(stdout);
}

export const node = (args, cwd) => succeed(process.execPath, args, cwd);

/** Runs `npm pack`, and returns the path of the tarball. */
export function pack(folder) {
  const name = succeed('npm', ['pack', '--silent', '--pack-destination', folder], projectRoot);
  return join(folder, name.trim());
}

/** Copies the project `files` to `folder`, and installs `source` there. */
export function createConsumer(folder, source, files) {
  cpSync(files, folder, { recursive: true });
  succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], folder);
}

/** Compiles the TypeScript in `folder`, strictly, with `modp` linked to this checkout's build. */
export function compileAgainstPackage(folder, options = {}) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(projectRoot, join(folder, 'node_modules/modp'));
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [join(projectRoot, 'node_modules/@types')],
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  node([join(projectRoot, 'node_modules/typescript/bin/tsc')], folder);
}

/** Commits the checkout as it is now, without what git ignores, to a new repository. */
export function snapshotRepository(folder) {
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  mkdirSync(folder);
  for (const file of succeed('git', list, projectRoot).split('\0').filter(Boolean)) {
    if (existsSync(join(projectRoot, file))) cpSync(join(projectRoot, file), join(folder, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  succeed('git', ['init', '--quiet'], folder);
  succeed('git', ['add', '--all'], folder);
  succeed('git', [...author, 'commit', '--quiet', '--message=Snapshot'], folder);
}
