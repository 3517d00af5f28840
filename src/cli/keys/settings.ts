// The `-pkeyopt` and `-sigopt` options.
import { EVP_PKEY_CTX_ctrl_str, type EVP_PKEY_CTX } from '../../evp/index.js';
import { requireUtf8, stop, UsageError } from '../command.js';

export function applySettings(ctx: EVP_PKEY_CTX, settings: readonly string[]): void {
  for (const setting of settings) {
    const colon = setting.indexOf(':');
    if (colon < 0) throw new UsageError(`a setting must be name:value, not "${setting}"`);
    const [name, value] = [setting.slice(0, colon), setting.slice(colon + 1)];
    requireUtf8(value, name, `give it as hex${name}`);
    if (EVP_PKEY_CTX_ctrl_str(ctx, name, value) <= 0) stop(`cannot set ${setting}`);
  }
}
