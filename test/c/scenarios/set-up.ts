// Links the program that scenarios.system.ts has compiled, before each file of scenarios is loaded.
const { readFileSync } = require('node:fs');
const { link } = require('modp/c');
const functions = require('modp/c/functions');
const { nodeWasi } = require('../../../src/c/wasi.js');

module.exports = async () => {
  const wasi = nodeWasi([], { '/': '/' });
  globalThis.linkedProgram = await link(readFileSync(process.env.MODP_LINKED), functions, { wasi });
};
