// The `-pkeyopt` option.
import type { EVP_PKEY_CTX } from '../../evp/context/object.js';
import { setOptionFromText } from '../../evp/context/options.js';
import { stop, UsageError } from '../command.js';

export function applySettings(ctx: EVP_PKEY_CTX, settings: readonly string[]): void {
  for (const setting of settings) {
    const colon = setting.indexOf(':');
    if (colon < 0) throw new UsageError(`-pkeyopt must be name:value, not "${setting}"`);
    const [name, value] = [setting.slice(0, colon), setting.slice(colon + 1)];
    if (setOptionFromText(ctx, name, value) <= 0) stop(`cannot set ${setting}`);
  }
}
