// Reading a PEM block. Bodies may be secret, so they are never strings, and every copy is wiped.
import { wipe } from '../../runtime/bytes.js';
import { fail } from '../../runtime/error-queue.js';
import { fromUtf8 } from '../../runtime/platform.js';
import { ERR_LIB_PEM } from '../../runtime/reasons/common.js';
import {
  PEM_R_BAD_BASE64_DECODE,
  PEM_R_BAD_END_LINE,
  PEM_R_NO_START_LINE,
} from '../../runtime/reasons/pem.js';
import { decodeBase64 } from './base64.js';
import { kindOf } from '../der/kind.js';
import { CERTIFICATE_ADVICE, describeForeign, looksLikeDer } from '../foreign.js';
import { DASH, LINE_FEED, PemScanner, SPACE, type Boundary } from './scanner.js';
import type { Stream } from '../io/stream.js';

/** A header of RFC 1421, such as `['Proc-Type', '4,ENCRYPTED']`. */
export type PemHeader = readonly [name: string, value: string];

export interface PemBlock {
  readonly label: string;
  readonly headers: readonly PemHeader[];
  /** Whoever reads a block wipes this. */
  readonly body: Uint8Array;
}

const COLON = 0x3a;
const MAX_HEADER_BYTES = 0x10000;
const MAX_LABELS_NAMED = 4;
const MAX_BLOCKS_EXAMINED = 16;

/** Splits the text of a block. Headers end with their line or, if there is but one line, at a space. */
function parseBlock(label: string, text: Uint8Array): PemBlock | null {
  const lastColon = text.subarray(0, MAX_HEADER_BYTES).lastIndexOf(COLON);
  const isOneLine = !text.subarray(0, -1).includes(LINE_FEED);
  const bodyStart = lastColon < 0 ? 0 : text.indexOf(isOneLine ? SPACE : LINE_FEED, lastColon + 2);
  if (bodyStart < 0) return null;

  const headers = fromUtf8(text.subarray(0, bodyStart))
    .split(isOneLine ? /(?<!:) / : '\n')
    .filter((line) => line.trim())
    .map((line): PemHeader => {
      const [name, ...value] = line.split(':');
      return [name.trim(), value.join(':').trim()];
    });

  let digits = 0;
  // As in OpenSSL, a dash ends the digits.
  for (let i = bodyStart; i < text.length && text[i] !== DASH; i++) {
    if (text[i] > SPACE) text[digits++] = text[i];
  }
  const body = decodeBase64(text.subarray(0, digits));
  return body && { label, headers, body };
}

function decodeBlock(scanner: PemScanner, begin: Boundary, end: Boundary): PemBlock | null {
  const text = scanner.textBetween(begin, end);
  const block = parseBlock(begin.label, text);
  wipe(text);
  return block;
}

/** A block's label, unless the block holds one of the structures that `labels` stand for. */
function describeBlock({ label, body }: PemBlock, labels: readonly string[]): string {
  const kind = kindOf(body);
  return kind && labels.includes(kind.label)
    ? `${label} (the label is wrong: it holds ${kind.name}, whose label is ${kind.label})`
    : label;
}

/** Says what the input held, when that was nothing wanted. */
function describeFindings({ buffered }: Stream, others: Set<string>): string {
  const labels = [...others].join(', ');
  // Sound blocks of other kinds say more than the prose around them.
  const foreign = /^$|damaged|OPENSSH/.test(labels) && describeForeign(buffered);
  if (foreign) return buffered.length > 0 ? foreign : 'no more input, as in an empty file';
  if (others.has('CERTIFICATE')) return `${labels}: ${CERTIFICATE_ADVICE}`;
  return labels || (looksLikeDer(buffered) ? 'no PEM, but what may be DER' : 'no PEM');
}

/**
 * Takes the next block that has one of `labels` or that `isAlsoWanted`, and everything before it, or gives up.
 *
 * A block that OpenSSL would take for prose (indented, quoted, on one line, in UTF-16) counts if it
 * is whole, unless the next wanted block is a regular one: then OpenSSL reads that, and so do we.
 */
export function readPemBlock(
  stream: Stream,
  labels: readonly string[],
  isAlsoWanted?: (block: PemBlock) => boolean,
): PemBlock {
  stream.checkLength();
  const scanner = new PemScanner(stream);
  const others = new Set<string>();
  let examined = 0;
  let irregular: { block: PemBlock; end: number } | undefined;

  for (let next = scanner.nextBoundary(), begin; (begin = next);) {
    const { label, isRegular } = begin;
    if (begin.kind === 'BEGIN' && labels.includes(label) && !isRegular && irregular) break;
    const end = (next = scanner.nextBoundary());
    if (begin.kind !== 'BEGIN') continue;

    const isClosed = end?.kind === 'END' && end.label === label;
    const block = isClosed ? decodeBlock(scanner, begin, end) : null;
    const mayCount = !!block && (isRegular || !irregular);
    const isWanted = labels.includes(label) || (mayCount && !!isAlsoWanted?.(block));
    if (isRegular && (isWanted || !block)) {
      if (irregular && !block) break;
      wipe(irregular?.block.body);
      const taken = stream.take(end?.end ?? Infinity);
      if (block) return block;
      const cause = describeForeign(taken.subarray(begin.start));
      if (isClosed)
        fail(
          ERR_LIB_PEM,
          PEM_R_BAD_BASE64_DECODE,
          `the ${label} block is damaged${cause ? `: it is ${cause}` : ''}`,
        );
      fail(ERR_LIB_PEM, PEM_R_BAD_END_LINE, `the ${label} block has no matching END line`);
    }
    if (isWanted && isClosed && block) {
      irregular = { block, end: end.end };
    } else {
      const name = block && examined++ < MAX_BLOCKS_EXAMINED ? describeBlock(block, labels) : label;
      if (others.size < MAX_LABELS_NAMED) others.add(block ? name : `a damaged ${label} block`);
      wipe(block?.body);
    }
  }

  if (irregular) {
    stream.take(irregular.end);
    return irregular.block;
  }
  const found = describeFindings(stream, others);
  stream.take(Infinity);
  fail(ERR_LIB_PEM, PEM_R_NO_START_LINE, `Expecting: ${labels.join(' or ')}; found ${found}`);
}
