// PEM for Node, by way of our own reader, which takes files as people save them.
import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { FileStream } from '../encoding/io/file-stream.js';
import { MemoryQueue } from '../encoding/io/memory.js';
import { readPemBlock, type PemBlock } from '../encoding/pem/reader.js';
import { writePemBlock } from '../encoding/pem/writer.js';
import { wipe } from '../runtime/bytes.js';
import { fail, giveUp, packError, raiseAgain, setAside } from '../runtime/error-queue.js';
import { ERR_LIB_PEM, ERR_R_PEM_LIB } from '../runtime/reasons/common.js';
import { PEM_R_BAD_PASSWORD_READ, PEM_R_NO_START_LINE } from '../runtime/reasons/pem.js';
import { inNode } from './node-errors.js';

const CERTIFICATE_LABELS = ['CERTIFICATE', 'X509 CERTIFICATE'];
const KEY_LABELS = ['', 'RSA ', 'DSA ', 'EC ', 'ENCRYPTED '].map((kind) => `${kind}PRIVATE KEY`);

/** Lends a block's text to `use`, and wipes both afterwards. */
export function withPemText<T>(block: PemBlock, use: (text: Buffer) => T): T {
  const memory = new MemoryQueue();
  try {
    writePemBlock(memory, block);
    const { buffer, byteOffset, length } = memory.buffered;
    return use(Buffer.from(buffer, byteOffset, length));
  } finally {
    wipe(block.body);
    memory.close();
  }
}

function withFile<T>(path: string, read: (stream: FileStream) => T): T {
  const stream = FileStream.open(path, 'r');
  try {
    return read(stream);
  } finally {
    stream.close();
  }
}

/** Every certificate in a file, which must have at least one. */
export const readChain = (path: string): X509Certificate[] =>
  withFile(path, (stream) => {
    const chain: X509Certificate[] = [];
    for (;;) {
      const { result: block, errors } = setAside(() => readPemBlock(stream, CERTIFICATE_LABELS));
      if (!block) {
        const isEnd = errors[0].code === packError(ERR_LIB_PEM, PEM_R_NO_START_LINE);
        if (isEnd && chain.length > 0) return chain;
        raiseAgain(errors);
        giveUp();
      }
      chain.push(inNode(ERR_R_PEM_LIB, () => new X509Certificate(block.body)));
    }
  });

export function readKey(path: string): KeyObject {
  const block = withFile(path, (stream) => readPemBlock(stream, KEY_LABELS));
  if (block.label.startsWith('ENCRYPTED') || block.headers.length > 0) {
    fail(ERR_LIB_PEM, PEM_R_BAD_PASSWORD_READ, 'the key is encrypted: decrypt it first');
  }
  return withPemText(block, (text) => inNode(ERR_R_PEM_LIB, () => createPrivateKey(text)));
}
