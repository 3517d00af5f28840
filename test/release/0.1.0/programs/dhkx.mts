import { GetGroup, NewPublicKey } from 'modp/dhkx';

const [group, err] = GetGroup(0);
if (err) throw err;
const [alice] = group.GeneratePrivateKey(null);
const [bob] = group.GeneratePrivateKey(null);
if (!alice || !bob) throw new Error('no key');

const [key, keyErr] = group.ComputeKey(NewPublicKey(bob.Bytes()), alice);
if (keyErr) throw keyErr;
console.log(`${key.Bytes().length} bytes of secret`);
