/* The program's own stdio, for the functions that use files. stdio.ts has the other side. */
#ifndef MODP_STDIO_H
#define MODP_STDIO_H
#include <errno.h>
#include <stdio.h>

typedef long modp_stdio_fn(int operation, FILE *fp, size_t argument, long count);
typedef long modp_fopen_fn(const char *path, const char *mode);

static __inline__ long modp_operate(int operation, FILE *fp, size_t argument, long count) {
  long result;
  switch (operation) {
  case 0:
    result = getc(fp);
    return result != EOF ? result : feof(fp) ? 256 : -errno;
  case 1: result = ungetc((int)count, fp); break;
  case 2:
    result = (long)fread((void *)argument, 1, (size_t)count, fp);
    return result == 0 && ferror(fp) ? -errno : result;
  case 3: result = (long)fwrite((void *)argument, 1, (size_t)count, fp) == count ? 0 : -1; break;
  case 4: result = fseek(fp, count, (int)argument); break;
  case 5: result = ftell(fp); break;
  case 6: return feof(fp) != 0;
  case 7: result = fflush(fp); break;
  default: result = fclose(fp);
  }
  return result < 0 ? -errno : result;
}

/* musl sets no errno for a file that is open only the other way, so an old one must not be taken for it. */
static __inline__ long modp_stdio(int operation, FILE *fp, size_t argument, long count) {
  int before = errno;
  long result;
  errno = EBADF;
  result = modp_operate(operation, fp, argument, count);
  if (result >= 0) errno = before;
  return result;
}

static __inline__ long modp_fopen(const char *path, const char *mode) {
  FILE *fp = fopen(path, mode);
  return fp ? (long)((size_t)fp / 2) : -errno;
}
#endif
