const { basename } = require('node:path');
const modp = require('modp');

function showLoaded() {
  const parts = Object.keys(require.cache).filter((file) => file.includes('parts'));
  console.log(parts.map((file) => basename(file, '.js')).join(' '));
}

const dh = modp.DH_new_by_nid(modp.NID_ffdhe2048);
modp.DH_generate_key(dh);
modp.DH_compute_key_padded(new Uint8Array(256), modp.DH_get0_pub_key(dh), dh);
modp.DH_free(dh);
showLoaded();
modp.DH_check(modp.DH_new_by_nid(modp.NID_ffdhe2048), modp.ref(0));
showLoaded();
modp.SHA256(new Uint8Array(0), 0, new Uint8Array(32));
showLoaded();
