import { exchange } from './exchange.js';
import * as keys from './keys.js';
import * as otherApis from './other-apis.js';

const app = { exchange, ...keys, ...otherApis };

const uncaught = [];
addEventListener('error', ({ message }) => uncaught.push(message));
addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));

/** Takes a function's name and arguments as JSON, and gives its outcome as JSON. */
globalThis.call = async (request) => {
  // A browser may lift the page's policy while its driver's script is on the stack.
  await new Promise((resolve) => setTimeout(resolve));
  const [name, ...args] = JSON.parse(request);
  try {
    return JSON.stringify({ value: await app[name](...args), uncaught });
  } catch (error) {
    return JSON.stringify({ error: String(error), uncaught });
  }
};
