import { readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { requireUtf8 } from './command.js';

/** Linux gives up after as many. */
const MAX_LINKS = 40;

/** Returns `path`, unless it might name another file than the user meant. */
export const requireExactPath = (path: string): string =>
  requireUtf8(path, `the path ${path}`, 'rename it, or have the shell open it with < or >');

const listsDescriptors = (folder: string): boolean =>
  folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`;

/**
 * Follows symbolic links to where `path` leads, whether or not a file is there. For a name such as
 * `/dev/stdout` the result is the descriptor: reopening one fails for a socket, and replacing the file
 * behind it would lose what the shell has appended there.
 */
export function destinationOf(path: string): string | number {
  for (let links = 0; links < MAX_LINKS; links++) {
    requireExactPath(path);
    try {
      const [folder, name] = [dirname(path), basename(path)];
      if (/^\d+$/.test(name) && listsDescriptors(realpathSync.native(folder))) return Number(name);
      const target = readlinkSync(path);
      // `join` would cancel a `..` against a link before it.
      path = isAbsolute(target) ? target : `${folder}/${target}`;
    } catch {
      // Not a link. Any other trouble is reported by whatever uses the path.
      break;
    }
  }
  return path;
}

/** Whether writing to one path would replace what was written to the other. */
export function isSameFile(first: string, second: string): boolean {
  const [one, other] = [first, second].map((path) => {
    const destination = path === '-' ? 1 : destinationOf(path);
    if (typeof destination === 'number') return null;
    try {
      return join(realpathSync.native(dirname(destination)), basename(destination));
    } catch {
      return null;
    }
  });
  return one !== null && one === other;
}
