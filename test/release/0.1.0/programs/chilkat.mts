import { CkDh, CkString } from 'modp/chilkat';

const [alice, bob] = [new CkDh(), new CkDh()];
bob.UseKnownPrime(4);
if (!alice.SetPG(bob.p(), bob.get_G())) throw new Error(alice.lastErrorText());

const eAlice = alice.createE(256);
const eBob = bob.createE(256);

const k = new CkString();
if (!alice.FindK(eBob, k)) throw new Error(alice.lastErrorText());
console.log(k.getString() === bob.findK(eAlice));
