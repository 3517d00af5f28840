// modp dhparam
import { DH_check } from '../../dh/check.js';
import type { DH } from '../../dh/object.js';
import { explainCheck } from '../../dh/explain.js';
import { formatOf } from '../../dh/formats.js';
import { parametersText } from '../../dh/print.js';
import type { BIO } from '../../encoding/io/bio.js';
import { i2dTo, pemWrite } from '../../encoding/format.js';
import { print } from '../../encoding/text.js';
import { ref } from '../../runtime/ref.js';
import { say, stop, UsageError, type Command } from '../command.js';
import { readInput } from '../input.js';
import { positiveInteger, type Arguments, type Encoding } from '../options.js';
import { withOutput } from '../output.js';
import { PROGRESS_OPTIONS } from '../progress.js';
import { ENGINE_OPTION, RAND_OPTION } from '../set-up.js';
import { generateDsaStyle, generateSafePrime, type Search } from './generate.js';
import { readDhParameters, readDsaParameters } from './read.js';
import { cSource, typeScriptSource } from './source-code.js';

const DEFAULT_BITS = 2048;
const MAX_THREADS = 1024;

const OPTIONS = {
  in: { value: 'file', help: 'Read parameters from this file, not from standard input' },
  inform: { value: 'PEM|DER', help: 'Accept only this encoding (default: recognise either)' },
  out: { value: 'file', help: 'Write to this file, which is replaced only on success' },
  outform: { value: 'PEM|DER', help: 'Write this encoding (default: PEM)' },
  check: { help: 'Test the parameters, and fail if they are unsound' },
  text: { help: 'Print the parameters as text' },
  C: { help: 'Print a C function, get_dh<bits>(), that makes them' },
  ts: { help: 'Print that function in TypeScript, in place of the encoding' },
  noout: { help: 'Do not write the encoding' },
  '2': { help: 'Generate, with 2 as the generator (the default)' },
  '3': { help: 'Generate, with 3 as the generator' },
  '5': { help: 'Generate, with 5 as the generator' },
  dsaparam: { help: 'Read or generate DSA parameters, and convert them to X9.42' },
  threads: { value: 'n', help: 'Search on this many threads (default: one for each core)' },
  ...PROGRESS_OPTIONS,
  rand: RAND_OPTION,
  engine: ENGINE_OPTION,
};

type Name = `${keyof typeof OPTIONS}`;

/** What to generate, or null if the parameters are to be read. */
function searchFor(args: Arguments<Name>): Search | null {
  const generator = args.lastOf('2', '3', '5');
  const [numbits, count] = [args.operands.at(0), args.value('threads')];
  const threads = count === undefined ? undefined : positiveInteger('-threads', count, MAX_THREADS);
  if (generator && args.has('dsaparam')) {
    throw new UsageError(`-${generator} cannot go with -dsaparam, which finds its own generator`);
  }
  if (numbits === undefined && !generator) return null;
  return {
    bits: numbits === undefined ? DEFAULT_BITS : positiveInteger('numbits', numbits),
    generator: Number(generator ?? 2),
    threads,
    verbosity: args.lastOf('quiet', 'verbose'),
  };
}

function check(dh: DH): void {
  const codes = ref(0);
  if (DH_check(dh, codes) && codes.value === 0) return say('DH parameters appear to be ok.');
  const faults = explainCheck(dh, codes.value).map((sentence) => `\n  ${sentence}`);
  stop(`invalid parameters${faults.join('')}`);
}

/** Everything that the options ask to have done with the parameters, in OpenSSL's order. */
function present(dh: DH, args: Arguments<Name>, outform: Encoding | undefined, out: BIO): void {
  const must = (written: number): unknown => written || stop('cannot write the parameters');
  if (args.has('text')) must(print('dhparam', { out }, () => parametersText(dh, 4)));
  if (args.has('check')) check(dh);
  if (args.has('C')) must(print('dhparam', { out }, () => cSource(dh)));
  if (args.has('ts')) must(print('dhparam', { out }, () => typeScriptSource(dh)));
  else if (!args.has('noout')) {
    must((outform === 'DER' ? i2dTo : pemWrite)('dhparam', formatOf(dh), { out }, { dh }));
  }
}

export const dhparam: Command<Name> = {
  name: 'dhparam',
  summary: 'Generate, check, convert and print Diffie-Hellman parameters',
  options: OPTIONS,
  operands: [
    {
      name: 'numbits',
      help: `Generate a prime of this size (with -2, -3 or -5 alone: ${DEFAULT_BITS})`,
    },
  ],

  async run(args) {
    const [inform, outform] = [args.encoding('inform'), args.encoding('outform')];
    const search = searchFor(args);
    if (search && args.has('in')) say(`Warning, input file ${args.value('in')} ignored`);

    const [generate, read] = args.has('dsaparam')
      ? [generateDsaStyle, readDsaParameters]
      : [generateSafePrime, readDhParameters];
    await withOutput(args.value('out'), async (out) => {
      const dh = search ? await generate(search) : read(readInput(args.value('in'), inform));
      present(dh, args, outform, out);
    });
  },
};
