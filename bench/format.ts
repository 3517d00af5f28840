import type { Result } from './measure.js';

export const figure = (value: number): string => String(Number(value.toPrecision(3)));

/** `1.02x native (target 1.15: met; goal 0.95)`. */
export function verdict(
  ratio: number,
  baselineName: string,
  target?: number,
  goal?: number,
): string {
  const hope = goal ? `; goal ${goal}${ratio <= goal ? ': met' : ''}` : '';
  const outcome = target ? ` (target ${target}: ${ratio <= target ? 'met' : 'MISSED'}${hope})` : '';
  return `${figure(ratio)}x ${baselineName}${outcome}`;
}

/** A row's time and its ratio to the baseline, then how many times modp's each peer takes. */
export function formatResult(result: Result): string {
  const { name, modp, baseline, baselineName, ratio, range, target, goal } = result;
  const spread = range ? `, calm ${figure(range[0])}x, busy ${figure(range[1])}x` : '';
  const against =
    ratio && baseline
      ? `, ${verdict(ratio, baselineName, target, goal)}${spread}; ${baselineName} ${figure(baseline)} ms`
      : '';
  const peers = Object.entries(result.peers).map(
    ([peer, time]) => `${peer} ${figure(time / modp)}x${time < modp ? ' (FASTER)' : ''}`,
  );
  const line = `${name}: ${figure(modp)} ms${against}`;
  return peers.length > 0 ? `${line}\n    peers' times over modp's: ${peers.join(', ')}` : line;
}
