// The public names of this layer.
export * from './io/bio-io.js';
export {
  BIO_CLOSE,
  BIO_FP_TEXT,
  BIO_NOCLOSE,
  BIO_free,
  BIO_free_all,
  BIO_new,
  BIO_new_file,
  BIO_new_fp,
  BIO_new_mem_buf,
  BIO_read_filename,
  BIO_s_file,
  BIO_s_mem,
  BIO_set_fp,
  type BIO,
  type BIO_METHOD,
} from './io/bio.js';
export { fclose, fopen, stderr, stdout, type FILE } from './io/file.js';
export type { pem_password_cb } from './format.js';
export * from './io/print-errors.js';
export * from './io/rand-file.js';
export * from './io/bio-ctrl.js';
export * from './io/printf.js';
export * from './nid.js';
export {
  OBJ_nid2ln,
  OBJ_nid2obj,
  OBJ_nid2sn,
  OBJ_obj2nid,
  OBJ_sn2nid,
  OBJ_txt2nid,
  type ASN1_OBJECT,
} from './objects.js';
export * from './pem/block.js';
