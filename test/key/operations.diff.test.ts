import { DIGEST, dsaOf, KEY } from '../support/dsa.js';
import { agreesOnLog } from '../support/engine.js';
import { bn } from '../support/values.js';

agreesOnLog(
  "a default engine's tables do the work of objects made while it was the default",
  (api, { log, makeEngine }) => {
    const e = makeEngine('a');
    const fill = (algorithm, slots) => {
      for (const [slot, result] of Object.entries(slots)) {
        api[`${algorithm}_meth_set_${slot}`](
          api[`ENGINE_get_${algorithm}`](e),
          () => (log.push(`${algorithm} ${slot}`), result),
        );
      }
    };
    fill('DH', { generate_params: 1, generate_key: 1, compute_key: -1 });
    fill('DSA', { paramgen: 1, keygen: 1, sign: null });
    fill('RSA', { keygen: 1, priv_enc: 128, pub_enc: 128 });
    log.push(api.ENGINE_set_default(e, api.ENGINE_METHOD_ALL));
    const [dh, dsa, rsa] = [api.DH_get_1024_160(), dsaOf(api, KEY), api.RSA_new()];
    api.RSA_set0_key(rsa, bn(api, KEY.p), bn(api, 3), null);
    for (const algorithm of ['DH', 'DSA', 'RSA']) api[`ENGINE_unregister_${algorithm}`](e);
    api.ENGINE_free(e);

    const out = new Uint8Array(128);
    log.push(api.DH_generate_parameters_ex(dh, 512, 2, null));
    log.push(api.DH_generate_key(dh));
    log.push(api.DH_compute_key(out, bn(api, 4), dh));
    log.push(api.DSA_generate_parameters_ex(dsa, 512, null, 0, null, null, null));
    log.push(api.DSA_generate_key(dsa));
    log.push(api.DSA_sign(0, DIGEST, 20, out, api.ref(0), dsa));
    log.push(api.RSA_generate_key_ex(rsa, 1024, bn(api, 3), null));
    log.push(api.RSA_sign(api.NID_sha1, DIGEST, 20, out, api.ref(0), rsa));
    log.push(api.RSA_public_encrypt(20, DIGEST, out, rsa, api.RSA_PKCS1_PADDING));
    api.DH_free(dh);
    api.DSA_free(dsa);
    api.RSA_free(rsa);
    expect(log.slice(-3)).toEqual(['a RSA finish', 'a finish', 'a destroy']);
  },
);
