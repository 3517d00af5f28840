// Which page and section a name belongs to. A page holds what OpenSSL 3.5's header declares, with
// what it includes for its own use: bn.h has the reason codes of bnerr.h.

export interface Header {
  /** The header, such as `bn.h`. */
  title: string;
  summary: string;
  /** The names on the page. Where several headers match, {@link PRECEDENCE} decides. */
  names: RegExp;
  /** The sections of functions. A function is in the last that matches, so the first may be a catch-all. */
  topics?: Record<string, RegExp>;
  /** The entry point, unless it is `modp`. */
  module?: string;
}

const THE_REST = /./;
const ENCODING = /^[di]2[di]_|print/;
const METHODS = /_meth_|_method$|_OpenSSL$|_SSLeay$|_engine$/;
const KEY_CONTEXTS = /^EVP_PKEY_CTX_/;

export const HEADERS: Header[] = [
  {
    title: 'bn.h',
    summary: 'Big numbers: conversion, arithmetic, random numbers and primes',
    names: /^(BN_|BIGNUM$|get_rfc)/,
    topics: {
      'Making, copying and freeing': THE_REST,
      Conversion: /^BN_(\w+2bn|bn2\w+|print\w*|signed_\w+|[gs]et_word|zero(_ex)?|one)$/,
      'Comparison and signs': /cmp$|_is_|negative/,
      'Bits and shifts': /_bits?(_|$)|_bytes$|shift/,
      Arithmetic: /^BN_(u?add|u?sub|mul|sqr|div|exp|mod)(_word)?$|gcd|coprime|kronecker/,
      'Modular arithmetic': /^BN_(nnmod|mod_(?!word))/,
      'Montgomery form': /MONT_CTX|montgomery/,
      'Division by a reciprocal': /RECP_CTX|_div_recp|_reciprocal/,
      'Random numbers': /_rand/,
      Primes: /_prime|GENCB/,
      'Well-known primes': /_rfc\d/,
      Temporaries: /^BN_CTX_/,
    },
  },
  {
    title: 'dh.h',
    summary: 'Diffie-Hellman: groups, keys, the exchange, checks and parameter generation',
    names: /^(DH|OPENSSL_DH_|[di]2[di]_DH|EVP_PKEY_CTX_\w+_dhx?_|EVP_PKEY_DH_KDF_)/,
    topics: {
      'Making and freeing': /_new|_free|_dup|_up_ref|_get_\d/,
      'The exchange': /^DH_((generate|compute)_key|KDF)/,
      'Generating and checking': /^DH_(generate_param|check)/,
      'Parts of an object':
        /^DH_(bits|size|security|[gs]et0_|get_nid)|_length$|_flags$|_ex_(data|new)/,
      'DER and text': ENCODING,
      Methods: METHODS,
      'Settings of an EVP_PKEY_CTX': KEY_CONTEXTS,
    },
  },
  {
    title: 'dsa.h',
    summary: 'DSA: parameters, keys and signatures',
    names: /^(DSA|OPENSSL_DSA_|[di]2[di]_DSA|EVP_PKEY_CTX_\w+_dsa_)/,
    topics: {
      'Making and freeing': /_new|_free|_dup|_up_ref|_generate_/,
      Signatures: /sign|verify|^DSA_SIG_/,
      'Parts of an object': /^DSA_(bits|size|security|[gs]et0_)|_flags$|_ex_(data|new)/,
      'DER and text': ENCODING,
      Methods: METHODS,
      'Settings of an EVP_PKEY_CTX': KEY_CONTEXTS,
    },
  },
  {
    title: 'rsa.h',
    summary: 'RSA: keys, encryption, signatures and padding',
    names: /^(RSA|OPENSSL_RSA_|EVP_RSA_gen$|PKCS1_|[di]2[di]_RSA|EVP_PKEY_CTX_\w+_rsa_)/,
    topics: {
      'Making, checking and freeing': /_new|_free|_dup|_up_ref|_gen(erate_|$)|^RSA_check/,
      'Encryption and signatures': /crypt$|_sign$|_verify$|_OCTET_STRING$|_blinding_/,
      Padding: /_padding_|PKCS1_(PSS|MGF1)|X931_hash/,
      'Parts of an object':
        /^RSA_(bits|size|security|[gs]et0_|get_multi_prime|get_version)|_flags$|_ex_(data|new)|^RSA_[gs]et_app/,
      'DER and text': ENCODING,
      Methods: METHODS,
      'Settings of an EVP_PKEY_CTX': KEY_CONTEXTS,
    },
  },
  {
    title: 'engine.h',
    summary: 'Engines, which supply DH, DSA and RSA methods',
    names: /^ENGINE/,
    topics: {
      'Making and finding': THE_REST,
      Properties: /^ENGINE_[gs]et_(?!first|next|last|prev)/,
      'Commands and keys': /_ctrl|_cmd_|_load_p/,
      'Putting an engine to use': /_default|register/,
    },
  },
  {
    title: 'evp.h',
    summary: '`EVP_PKEY` and its operations, digests, and ciphers for key files',
    names: /^(EVP_|PKCS5_|[di]2[di]_((Auto)?P\w+Key|KeyParams))/,
    topics: {
      Keys: THE_REST,
      'Keys as DH, DSA and RSA objects': /_assign|et[01]_(DH|DSA|RSA)$/,
      Contexts: KEY_CONTEXTS,
      'Generating and checking': /gen(_init|erate)?$|_check|(from|to)data/,
      'Agreement, signatures and encryption': /_(derive|sign|verify|encrypt|decrypt)(_|$)/,
      DER: ENCODING,
      Digests: /^EVP_(MD_|Digest|get_digest|md5|sha|ripemd)/,
      'Signing a message': /^EVP_(Digest)?(Sign|Verify)/,
      'Base64 and PBKDF2': /codeBlock$|^PKCS5_/,
      Ciphers: /^EVP_(aes|des|CIPHER|get_cipher)/,
    },
  },
  {
    title: 'params.h',
    summary: 'Arrays of `OSSL_PARAM`',
    names: /^OSSL_PARAM/,
  },
  {
    title: 'param_build.h',
    summary: 'Building arrays of `OSSL_PARAM`',
    names: /^OSSL_PARAM_BLD/,
  },
  {
    title: 'core_names.h',
    summary: "The names of a key's parameters",
    names: /^OSSL_\w+_PARAM_/,
  },
  {
    title: 'pem.h',
    summary: 'Parameters and keys as PEM',
    names: /^(PEM_|pem_|[di]2[di]_PKCS8)/,
    topics: {
      'Any type of key': THE_REST,
      'DH parameters': /_DH/,
      'DSA parameters and keys': /_DSA/,
      'RSA keys': /_RSA/,
    },
  },
  {
    title: 'x509.h',
    summary: 'Keys as DER: SubjectPublicKeyInfo, PKCS#8, and on streams',
    names: /^[di]2[di]_\w*(PUBKEY|Key_(bio|fp)$)|PKCS8_PRIV|PKCS82PKEY|PKEY2PKCS8/,
  },
  { title: 'asn1.h', summary: 'One integer as DER', names: /ASN1_INTEGER/ },
  {
    title: 'decoder.h',
    summary: 'Reading keys and parameters, as OpenSSL 3 does',
    names: /^OSSL_(DECODER|KEYMGMT)/,
  },
  { title: 'encoder.h', summary: 'Writing them', names: /^OSSL_ENCODER/ },
  { title: 'bio.h', summary: 'Streams in memory and on files', names: /^(BIO|BUF_MEM)/ },
  { title: 'err.h', summary: 'The error queue', names: /^(ERR_|(DH|DSA|RSA)err$)/ },
  { title: 'rand.h', summary: 'Random bytes', names: /^RAND_/ },
  {
    title: 'crypto.h',
    summary: 'Memory, comparison, the version, and the callbacks of ex_data',
    names: /^(OPENSSL_|CRYPTO_)/,
  },
  { title: 'sha.h', summary: 'SHA-1 and SHA-2 without a context of EVP', names: /^SHA/ },
  { title: 'md5.h', summary: 'MD5 without a context of EVP', names: /^MD5/ },
  { title: 'hmac.h', summary: 'HMAC', names: /^HMAC/ },
  {
    title: 'objects.h',
    summary: 'The names, numbers and OIDs of algorithms',
    names: /^(OBJ_|ASN1_OBJECT)/,
  },
  { title: 'obj_mac.h', summary: 'The numbers of algorithms and groups', names: /^NID_/ },
  {
    title: 'ssl.h',
    summary: 'Ephemeral DH for a TLS server',
    names: /^(SSL|TLS)/,
    topics: {
      Contexts: THE_REST,
      Connections: /^SSL_(?!CTX_)/,
      'Choosing the group': /_dh/,
    },
    module: 'modp/ssl',
  },
  {
    title: 'Extensions',
    summary: 'What OpenSSL lacks, and what C has from the language or from stdio.h',
    names:
      /^([Rr]ef|FILE|fopen|fclose|stdout|stderr|AsyncOptions|OpenSSLError|JWK)$|_(to_error|to_jwk|read_any|bigint|async|[gs]et_product|[gs]et_check_key|stream|node_options)$/,
    topics: {
      'Out-parameters and files': THE_REST,
      bigint: /_bigint$/,
      'The kernel': /_product$/,
      'Working without blocking': /_async$/,
      'Keys in and out': /^JWK$|_(to_jwk|read_any)$/,
      Errors: /_to_error$/,
      'RSA methods': /^RSA_meth_/,
      'From modp/ssl': /^SSL_/,
    },
  },
];

/** The headers that take their names first, in this order, since others would match too. */
const PRECEDENCE = [
  'Extensions',
  'asn1.h',
  'pem.h',
  'x509.h',
  'param_build.h',
  'err.h',
  'objects.h',
];

export function headerOf(name: string): Header | undefined {
  const matches = HEADERS.filter(({ names }) => names.test(name));
  const preferred = PRECEDENCE.flatMap((title) => matches.filter((one) => one.title === title));
  return preferred[0] ?? matches[0];
}

export const topicsOf = ({ topics }: Header): [title: string, names: RegExp][] =>
  Object.entries(topics ?? { Functions: THE_REST });

export const fileOf = ({ title }: Header): string =>
  `${title.replace(/\.h$/, '').toLowerCase()}.md`;
