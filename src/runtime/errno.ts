// The words for a failed system call, as the GNU C library has them.
import { nodeModule } from './platform.js';

/** The failures of file operations whose numbers are the same on Linux, macOS and Windows. */
const BY_NUMBER: Record<number, string | undefined> = {
  1: 'Operation not permitted',
  2: 'No such file or directory',
  4: 'Interrupted system call',
  5: 'Input/output error',
  6: 'No such device or address',
  9: 'Bad file descriptor',
  12: 'Cannot allocate memory',
  13: 'Permission denied',
  14: 'Bad address',
  16: 'Device or resource busy',
  17: 'File exists',
  18: 'Invalid cross-device link',
  19: 'No such device',
  20: 'Not a directory',
  21: 'Is a directory',
  22: 'Invalid argument',
  23: 'Too many open files in system',
  24: 'Too many open files',
  25: 'Inappropriate ioctl for device',
  27: 'File too large',
  28: 'No space left on device',
  29: 'Illegal seek',
  30: 'Read-only file system',
  31: 'Too many links',
  32: 'Broken pipe',
};

/** Those whose numbers depend on the system. */
const BY_NAME: Record<string, string | undefined> = {
  EAGAIN: 'Resource temporarily unavailable',
  ECONNRESET: 'Connection reset by peer',
  EDQUOT: 'Disk quota exceeded',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
  ENOSYS: 'Function not implemented',
  ENOTCONN: 'Transport endpoint is not connected',
  ENOTEMPTY: 'Directory not empty',
  ENOTSUP: 'Operation not supported',
  EOVERFLOW: 'Value too large for defined data type',
  ESTALE: 'Stale file handle',
  ETIMEDOUT: 'Connection timed out',
  ETXTBSY: 'Text file busy',
};

/** This system's numbers, by names such as `ELOOP`. */
export const errnos = (): Record<string, number | undefined> => ({
  ...nodeModule('os')?.constants.errno,
});

/** As `strerror`. A rarer failure has only its name, and an unknown number nothing. */
export function describeErrno(errno: number): string | undefined {
  const [name] = Object.entries(errnos()).find(([, number]) => number === errno) ?? [];
  return BY_NUMBER[errno] ?? (name && (BY_NAME[name] ?? name));
}
