// `npm run example:c-library -- [clang|emcc]` builds the page, and serves it on 127.0.0.1.
import { serveFolder } from '../../scripts/serve.js';
import { buildSite, TOOLCHAINS } from './site.js';

const toolchain = TOOLCHAINS.find((name) => name === (process.argv[2] ?? 'clang'));
if (!toolchain) throw new Error(`the toolchain must be ${TOOLCHAINS.join(' or ')}`);
const folder = '.cache/c-library/site';
await buildSite(toolchain, folder);
console.log((await serveFolder(folder)).url);
