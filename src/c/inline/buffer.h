/* For the BUF_MEM that a BIO has left to the program. */
MODP_INLINE void BUF_MEM_free(BUF_MEM *a) {
  if (a) OPENSSL_clear_free(a->data, a->max);
  free(a);
}
