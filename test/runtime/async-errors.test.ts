import * as modp from 'modp';

const { DH_R_MODULUS_TOO_SMALL, DH_R_MODULUS_TOO_LARGE, BN_R_DIV_BY_ZERO, ERR_LIB_USER } = modp;

function drain() {
  const reasons = [];
  for (let code; (code = modp.ERR_get_error());) reasons.push(modp.ERR_GET_REASON(code));
  return reasons;
}

const tooSmall = () => modp.DH_generate_parameters_async(modp.DH_new(), 128, 2);
const tooLarge = () => modp.DH_generate_parameters_async(modp.DH_new(), 20000, 2);
const divideByZero = () => modp.BN_div(modp.BN_new(), null, modp.BN_new(), modp.BN_new());
const later = () => new Promise((resolve) => setTimeout(resolve, 5));

/** Fails in the middle of its search, with an error that its callback raises. */
function cancelling(reason) {
  const cb = modp.BN_GENCB_new();
  modp.BN_GENCB_set(cb, () => (modp.ERR_raise(ERR_LIB_USER, reason), 0));
  return modp.BN_generate_prime_async(modp.BN_new(), 256, 0, null, null, cb);
}

beforeEach(() => modp.ERR_clear_error());

test('calls that fail together each give their own errors', async () => {
  const calls = [
    tooSmall,
    tooLarge,
    () => cancelling(1),
    () => cancelling(2),
    async () => tooSmall(),
  ];
  expect(await Promise.all(calls.map(async (call) => [await call(), ...drain()]))).toEqual([
    [0, DH_R_MODULUS_TOO_SMALL],
    [0, DH_R_MODULUS_TOO_LARGE],
    [0, 1],
    [0, 2],
    [0, DH_R_MODULUS_TOO_SMALL],
  ]);
});

test('errors wait for the await, however late, and a call in between sees none', async () => {
  const [first, second] = [tooSmall(), tooLarge()];
  expect([divideByZero(), ...drain()]).toEqual([0, BN_R_DIV_BY_ZERO]);
  await later();
  expect(drain()).toEqual([]);
  expect([await second, ...drain()]).toEqual([0, DH_R_MODULUS_TOO_LARGE]);
  expect([await first.finally(() => {}), ...drain()]).toEqual([0, DH_R_MODULUS_TOO_SMALL]);
});

test('errors pass through a catch, and one that nobody awaits delivers none', async () => {
  expect([await tooSmall().catch(() => -1), ...drain()]).toEqual([0, DH_R_MODULUS_TOO_SMALL]);
  tooLarge().catch(() => {});
  await later();
  expect(drain()).toEqual([]);
});

test("neither a failure nor a success comes with another's unread errors", async () => {
  divideByZero();
  expect([await tooSmall(), ...drain()]).toEqual([0, DH_R_MODULUS_TOO_SMALL]);
  await tooLarge();
  expect([await modp.BN_check_prime_async(modp.BN_from_bigint(7n)), ...drain()]).toEqual([1]);
});

test('the awaiting code can add to the errors', async () => {
  await tooSmall();
  divideByZero();
  expect(drain()).toEqual([DH_R_MODULUS_TOO_SMALL, BN_R_DIV_BY_ZERO]);
});

test('errors that were left unread stay, but give way to those of a later failure', async () => {
  await tooSmall();
  await later();
  expect(modp.ERR_GET_REASON(modp.ERR_peek_error())).toBe(DH_R_MODULUS_TOO_SMALL);
  divideByZero();
  expect(drain()).toEqual([BN_R_DIV_BY_ZERO]);
});
