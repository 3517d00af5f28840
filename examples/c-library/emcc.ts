// The page's script, where Emscripten has compiled the C. What that writes links itself.
import load from 'party:emscripten';
import { exchange } from './exchange.js';
import { show } from './show.js';

const c = await load();
const { _party_new: party_new, _party_finish: party_finish, _malloc: malloc, _free: free } = c;
show(exchange({ party_new, party_finish, malloc, free }, () => c.HEAPU8));
