// The log of one call, in Chilkat's three forms.

export interface Log {
  readonly method: string;
  /** By a name that is fit for an XML element. The values may be any text, but never a secret. */
  readonly entries: Record<string, string | number>;
  readonly succeeded: boolean;
}

/** Ends a method, which then returns false with the message in its log. It never reaches a user. */
export class Refusal extends Error {}

export function failCall(reason: string): never {
  throw new Refusal(reason);
}

/** Replaces whatever could start a line of its own, and whatever XML has no character for. */
const printable = (value: string | number): string =>
  String(value).replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, '\ufffd');

const escaped = (text: string): string =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;')
    .replaceAll("'", '&#39;');

const verdict = (log: Log): string => (log.succeeded ? 'Success.' : 'Failed.');

const joined = (lines: string[]): string => `${lines.join('\n')}\n`;

export function asText(log: Log | null): string {
  if (!log) return '';
  return joined([
    'ChilkatLog:',
    `  ${log.method}:`,
    ...Object.entries(log.entries).map(([name, value]) => `    ${name}: ${printable(value)}`),
    `    ${verdict(log)}`,
    `  --${log.method}`,
    '--ChilkatLog',
  ]);
}

export const asHtml = (log: Log | null): string =>
  log ? `<pre>${escaped(asText(log))}</pre>\n` : '';

export function asXml(log: Log | null): string {
  if (!log) return '<ChilkatLog/>\n';
  return joined([
    '<ChilkatLog>',
    `  <${log.method}>`,
    ...Object.entries({ ...log.entries, result: verdict(log) }).map(
      ([name, value]) => `    <${name}>${escaped(printable(value))}</${name}>`,
    ),
    `  </${log.method}>`,
    '</ChilkatLog>',
  ]);
}
