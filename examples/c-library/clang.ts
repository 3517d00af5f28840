// The page's script, where clang has compiled the C.
import { link } from 'modp/c';
import * as functions from 'party:functions';
import { exchange, type PartyFunctions } from './exchange.js';
import { show } from './show.js';

const { exports, memory } = await link<PartyFunctions>(fetch('party.wasm'), functions);
show(exchange(exports, () => new Uint8Array(memory.buffer)));
