// modp dsaparam
import type { BIO } from '../../encoding/io/bio.js';
import { EVP_PKEY_CTX_new, EVP_PKEY_CTX_new_from_name, type EVP_PKEY } from '../../evp/index.js';
import { say, type Command } from '../command.js';
import { readInput } from '../input.js';
import { positiveInteger, type Arguments } from '../options.js';
import { OWNER_ONLY, withOutput } from '../output.js';
import { PROGRESS_OPTIONS } from '../progress.js';
import { ENGINE_OPTION, RAND_OPTION } from '../set-up.js';
import { readParameters, usualStructure, writeEncoded, writeText } from './files.js';
import { make } from './generate.js';

const OPTIONS = {
  in: { value: 'file', help: 'Read parameters from this file, not from standard input' },
  inform: { value: 'PEM|DER', help: 'Accept only this encoding (default: recognise either)' },
  out: { value: 'file', help: 'Write to this file, which has mode 600 if it holds a key' },
  outform: { value: 'PEM|DER', help: 'Write this encoding (default: PEM)' },
  text: { help: 'Print the parameters as text' },
  noout: { help: 'Do not write their encoding' },
  genkey: { help: 'Write a new private key for them too' },
  ...PROGRESS_OPTIONS,
  rand: RAND_OPTION,
  engine: ENGINE_OPTION,
};

type Name = keyof typeof OPTIONS;

const OPERANDS = [
  { name: 'numbits', help: 'Generate parameters with a p of this size' },
  { name: 'numqbits', help: 'The size of q (default: 224)' },
];

async function parametersFor(args: Arguments<Name>): Promise<EVP_PKEY> {
  const [inform, path] = [args.encoding('inform'), args.value('in')];
  if (args.operands.length === 0) return readParameters(readInput(path, inform), ['DSA']);
  const settings = args.operands.map(
    (size, i) => `${['pbits', 'qbits'][i]}:${positiveInteger(OPERANDS[i].name, size)}`,
  );
  if (path !== undefined) say(`Warning, input file ${path} ignored`);
  return make('parameters', EVP_PKEY_CTX_new_from_name(null, 'DSA'), settings, args);
}

export const dsaparam: Command<Name> = {
  name: 'dsaparam',
  summary: 'Generate, convert and print DSA parameters',
  options: OPTIONS,
  operands: OPERANDS,

  async run(args) {
    const [encoding, makesKey] = [args.encoding('outform') ?? 'PEM', args.has('genkey')];
    // DER has room for one object.
    const encodes = !args.has('noout') && !(makesKey && encoding === 'DER');
    const produce = async (out: BIO): Promise<void> => {
      using parameters = await parametersFor(args);
      if (args.has('text')) writeText(out, parameters, 'parameters');
      if (encodes) writeEncoded(out, parameters, { part: 'parameters', encoding });
      if (!makesKey) return;
      using key = await make('key', EVP_PKEY_CTX_new(parameters), [], args);
      writeEncoded(out, key, { part: 'private', encoding, structure: usualStructure(encoding) });
    };
    await withOutput(args.value('out'), produce, makesKey ? OWNER_ONLY : undefined);
  },
};
