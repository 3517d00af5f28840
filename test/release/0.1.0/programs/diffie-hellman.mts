import { createDiffieHellman, getDiffieHellman } from 'modp/diffie-hellman';

const alice = getDiffieHellman('modp14');
const bob = createDiffieHellman(alice.getPrime(), alice.getGenerator());
const alicePublic = alice.generateKeys('base64');
const bobPublic = bob.generateKeys('base64');

const secret = alice.computeSecret(bobPublic, 'base64', 'hex');
console.log(secret === bob.computeSecret(alicePublic, 'base64', 'hex'));
