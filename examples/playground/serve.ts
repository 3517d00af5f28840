// Bundles the playground and serves it on loopback, on any free port unless one is given.
//
//     npm run playground -- [port]
import { serveFolder } from '../../scripts/serve.js';
import { bundle, HEADERS } from './site.js';

const FOLDER = '.cache/playground';
const PROBLEMS: Record<string, string | undefined> = {
  EADDRINUSE: 'is in use',
  EACCES: 'needs privileges',
  ERR_SOCKET_BAD_PORT: 'is not a number from 0 to 65535',
};

const [, , port = '0'] = process.argv;
try {
  const { url } = await serveFolder(FOLDER, { port: Number(port), headers: HEADERS });
  await bundle(FOLDER);
  console.log(`The playground is at ${url} (Ctrl-C ends it)`);
} catch (error) {
  const problem = PROBLEMS[(error as NodeJS.ErrnoException).code ?? ''];
  if (!problem) throw error;
  console.error(`Port ${port} ${problem}. Give another, or none to take any that is free.`);
  process.exitCode = 1;
}
