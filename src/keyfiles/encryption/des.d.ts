// The part of des.js that is used here, with the fields in which it keeps a key.
declare module 'des.js' {
  interface Decipher {
    update(data: Uint8Array): number[];
    final(): number[];
    _edeState: { ciphers: { options: { key: Uint8Array }; _desState: { keys: number[] } }[] };
  }
  interface Mode {
    create(options: { type: 'decrypt'; key: Uint8Array; iv: Uint8Array; padding: false }): Decipher;
  }
  export const EDE: object;
  export const CBC: { instantiate(base: object): Mode };
}
