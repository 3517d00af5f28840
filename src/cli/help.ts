import type { Command } from './command.js';

function table(rows: readonly (readonly [term: string, words: string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, words]) => `  ${term.padEnd(width)}  ${words}`).join('\n');
}

export const overview = (commands: readonly Command[]): string =>
  [
    'Usage: modp command [options]',
    table(commands.map(({ name, summary }) => [name, summary])),
    'Run "modp command -help" for its options.',
  ].join('\n\n');

export function helpFor({ name, summary, options, operands = [] }: Command): string {
  const rows = Object.entries(options).map(
    ([option, { value, help }]) => [value ? `-${option} ${value}` : `-${option}`, help] as const,
  );
  return [
    `Usage: modp ${name} [options]${operands.map((operand) => ` [${operand.name}]`).join('')}`,
    `${summary}.`,
    table([
      ...operands.map((operand) => [operand.name, operand.help] as const),
      ...rows,
      ['-help', 'Show this summary'],
    ]),
  ].join('\n\n');
}
