// Parameters as a function, get_dh<bits>(), in C and in TypeScript.
import type { BIGNUM } from '../../bn/bignum.js';
import type { DH } from '../../dh/object.js';
import { formatOf, x942 } from '../../dh/formats.js';
import { toHex } from '../../runtime/bytes.js';

interface Group {
  readonly bits: number;
  /** p, g and any q, by name, in hex of whole bytes. */
  readonly numbers: (readonly [name: string, hex: string])[];
  readonly hasQ: boolean;
}

/** The q of a named group is left out of PKCS#3 parameters, since DH_set0_pqg supplies it. */
function groupOf(dh: DH): Group {
  const hexOf = ({ bytes }: BIGNUM): string => toHex(bytes).replace(/^(00)+/, '') || '00';
  const q = formatOf(dh) === x942 ? dh.q : null;
  const numbers = Object.entries({ p: dh.p, q, g: dh.g }).flatMap(([name, number]) =>
    number ? [[name, hexOf(number)] as const] : [],
  );
  return { bits: dh.p?.bitLength ?? 0, numbers, hasQ: q !== null };
}

const chunks = (text: string, size: number): string[] =>
  text.match(new RegExp(`.{1,${size}}`, 'g')) ?? [];

const lines = (...parts: (string | string[])[]): string => `${parts.flat().join('\n')}\n`;

export function cSource(dh: DH): string {
  const { bits, numbers, hasQ } = groupOf(dh);
  const names = numbers.map(([name]) => name);
  const arrayOf = (name: string): string => `dh${name}_${bits}`;
  return lines(
    '#ifndef OPENSSL_SUPPRESS_DEPRECATED',
    '#define OPENSSL_SUPPRESS_DEPRECATED',
    '#endif',
    '#include <openssl/bn.h>',
    '#include <openssl/dh.h>',
    '',
    `DH *get_dh${bits}(void)`,
    '{',
    numbers.flatMap(([name, hex]) => [
      `    static const unsigned char ${arrayOf(name)}[] = {`,
      ...chunks(hex.toUpperCase(), 24).map((row) => `       ${row.replace(/../g, ' 0x$&,')}`),
      '    };',
    ]),
    names.map(
      (name) => `    BIGNUM *${name} = BN_bin2bn(${arrayOf(name)}, sizeof ${arrayOf(name)}, NULL);`,
    ),
    '    DH *dh = DH_new();',
    '',
    `    if (dh && ${names.join(' && ')} && DH_set0_pqg(dh, p, ${hasQ ? 'q' : 'NULL'}, g)) {`,
    dh.length ? `        DH_set_length(dh, ${dh.length});` : [],
    '        return dh;',
    '    }',
    names.map((name) => `    BN_free(${name});`),
    '    DH_free(dh);',
    '    return NULL;',
    '}',
  );
}

function bigintLines(name: string, hex: string): string[] {
  const rows = chunks(hex, 64);
  if (rows.length === 1) return [`  const ${name} = 0x${hex}n;`];
  const strings = rows.map((row, i) => `      '${row}'${i + 1 < rows.length ? ' +' : ','}`);
  return [`  const ${name} = BigInt(`, "    '0x' +", ...strings, '  );'];
}

export function typeScriptSource(dh: DH): string {
  const { bits, numbers, hasQ } = groupOf(dh);
  const q = hasQ ? 'BN_from_bigint(q)' : 'null';
  return lines(
    `import { BN_from_bigint, DH_new, DH_set0_pqg, ${dh.length ? 'DH_set_length, ' : ''}type DH } from 'modp';`,
    '',
    `export function get_dh${bits}(): DH | null {`,
    numbers.flatMap(([name, hex]) => bigintLines(name, hex)),
    '  const dh = DH_new();',
    '  if (!dh) return null;',
    `  DH_set0_pqg(dh, BN_from_bigint(p), ${q}, BN_from_bigint(g));`,
    dh.length ? `  DH_set_length(dh, ${dh.length});` : [],
    '  return dh;',
    '}',
  );
}
