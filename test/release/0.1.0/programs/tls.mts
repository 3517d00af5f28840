import { createServer } from 'node:https';
import { DH_new_by_nid, NID_ffdhe3072 } from 'modp';
import {
  SSL_CTX_get_node_options,
  SSL_CTX_new,
  SSL_CTX_set_tmp_dh,
  TLS_server_method,
} from 'modp/ssl';

using ctx = SSL_CTX_new(TLS_server_method());
using dh = DH_new_by_nid(NID_ffdhe3072);
if (!ctx || SSL_CTX_set_tmp_dh(ctx, dh) !== 1) throw new Error('cannot set the group');
// SSL_CTX_use_certificate_chain_file and SSL_CTX_use_PrivateKey_file go here.

const options = SSL_CTX_get_node_options(ctx);
if (options) createServer(options, (_request, response) => response.end('hello'));
