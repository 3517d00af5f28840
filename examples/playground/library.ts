// What the page and its worker both need of modp: errors as text, files as text, and groups by name.
import * as modp from 'modp';

/** Empties the error queue, and returns each error's detail, or else its reason. */
export function takeErrors(): string[] {
  const messages = new Set<string>();
  for (const data = modp.ref<string>(); modp.ERR_peek_error_data(data);) {
    const code = modp.ERR_get_error();
    messages.add(data.value || (modp.ERR_reason_error_string(code) ?? modp.ERR_error_string(code)));
  }
  return [...messages];
}

export function fail(): never {
  throw new Error(takeErrors().join('; '));
}

/** What `write` writes for `object`: a PEM block, for example. */
export function textOf<T>(object: T, write: (bio: modp.BIO, object: T) => number): string {
  using bio = modp.BIO_new(modp.BIO_s_mem());
  const bytes = modp.ref<Uint8Array>();
  if (!write(bio, object) || !modp.BIO_get_mem_data(bio, bytes)) fail();
  return new TextDecoder().decode(bytes.value ?? fail());
}

/** The group of RFC 7919 with this many bits. */
export function ffdhe(bits: number): modp.DH {
  const nids: Record<number, number> = {
    2048: modp.NID_ffdhe2048,
    3072: modp.NID_ffdhe3072,
    4096: modp.NID_ffdhe4096,
    6144: modp.NID_ffdhe6144,
    8192: modp.NID_ffdhe8192,
  };
  return modp.DH_new_by_nid(nids[bits]) ?? fail();
}
