import { allErrors } from '../support/differential.js';
import { agreesOnLog, ALGORITHMS } from '../support/engine.js';
import { seeded } from '../support/values.js';

const idOf = (api, e) => e && api.ENGINE_get_id(e);

function defaultOf(api, algorithm) {
  const e = api[`ENGINE_get_default_${algorithm}`]();
  const id = idOf(api, e);
  api.ENGINE_finish(e);
  return id;
}

const defaults = (api) => ALGORITHMS.map((algorithm) => defaultOf(api, algorithm));

describe.each(ALGORITHMS)('%s', (algorithm) => {
  /** The algorithm's own functions, and the ENGINE functions that name it. */
  const callsOf = (api) => ({
    own: new Proxy({}, { get: (_, name) => api[`${algorithm}_${name}`] }),
    engine: new Proxy({}, { get: (_, name) => api[`ENGINE_${name}_${algorithm}`] }),
  });

  agreesOnLog(
    'an object holds its engine until it is freed or takes another method',
    (api, { log, makeEngine, makeMethod }) => {
      const { own } = callsOf(api);
      const e = makeEngine('a');
      const [first, second] = [own.new_method(e), own.new_method(e)];
      log.push(own.get0_engine(first) === e, api.ENGINE_free(e));
      own.free(first);
      log.push(own.set_method(second, makeMethod(algorithm, 'other')), own.get0_engine(second));
      own.free(second);
    },
  );

  agreesOnLog(
    'an engine that will not start, or has no such method, makes no object',
    (api, { log, makeEngine }) => {
      const { own, engine } = callsOf(api);
      const [refusing, empty] = [
        makeEngine('refusing', ALGORITHMS, { init: 0 }),
        makeEngine('empty'),
      ];
      log.push(engine.set(empty, null), engine.get(empty));
      log.push(
        own.new_method(refusing),
        allErrors(api),
        engine.set_default(refusing),
        allErrors(api),
      );
      log.push(engine.set_default(empty), engine.register(empty), defaults(api));
    },
  );

  agreesOnLog('an engine that will not stop leaves an error', (api, { log, makeEngine }) => {
    const { own } = callsOf(api);
    own.free(own.new_method(makeEngine('a', ALGORITHMS, { finish: 0 })));
    log.push(allErrors(api));
  });

  agreesOnLog(
    "an object starts with the flags of its engine's method",
    (api, { log, makeEngine }) => {
      const { own, engine } = callsOf(api);
      const e = makeEngine('a');
      own.meth_set_flags(engine.get(e), 0x720);
      log.push(own.test_flags(own.new_method(e), -1));
    },
  );

  agreesOnLog(
    'a given engine beats the default engine, which beats the default method',
    (api, { log, makeEngine, makeMethod }) => {
      const { own, engine } = callsOf(api);
      const original = own.get_default_method();
      const [a, b] = [makeEngine('a'), makeEngine('b')];
      const tryNew = () =>
        [own.new(), own.new_method(null), own.new_method(b)].forEach((object) => own.free(object));
      log.push(engine.set_default(a));
      own.set_default_method(makeMethod(algorithm, 'default'));
      tryNew();
      engine.unregister(a);
      tryNew();
      own.set_default_method(original);
    },
  );

  agreesOnLog(
    'the first registered engine that starts becomes the default, and stays it',
    (api, { log, makeEngine }) => {
      const { engine } = callsOf(api);
      const behaviour = { init: 0 };
      const [a, b, c] = [makeEngine('a', ALGORITHMS, behaviour), makeEngine('b'), makeEngine('c')];
      log.push(engine.register(a), defaults(api), defaults(api));
      log.push(engine.register(b), engine.register(c), defaults(api));
      behaviour.init = 1;
      log.push(engine.register(a), defaults(api));
      engine.unregister(b);
      log.push(defaults(api));
    },
  );

  agreesOnLog(
    '2,000 random steps make the same calls in the same order',
    (api, { log, makeEngine, makeMethod }) => {
      const { own, engine } = callsOf(api);
      const random = seeded(algorithm);
      const behaviours = [{}, {}, {}];
      const engines = behaviours.map((behaviour, i) => makeEngine(`e${i}`, [algorithm], behaviour));
      const [other, objects] = [makeMethod(algorithm, 'other'), []];
      const keep = (object) => object && (objects.push(object), idOf(api, own.get0_engine(object)));
      const drop = () => own.free(objects.splice(random.below(objects.length + 1), 1)[0] ?? null);
      const steps = [
        engine.register,
        engine.unregister,
        engine.unregister,
        engine.set_default,
        () => defaultOf(api, algorithm),
        () => keep(own.new()),
        (e) => keep(own.new_method(e)),
        () => objects.length > 0 && own.set_method(random.pick(objects), other),
        () => (random.pick(behaviours).init = random.below(2)),
        ...Array(4).fill(drop),
      ];
      for (let i = 0; i < 2000; i++)
        log.push([random.pick(steps)(random.pick(engines)), allErrors(api)]);
      for (const object of objects) own.free(object);
    },
  );
});

agreesOnLog(
  'ENGINE_set_default takes the algorithms that are both selected and offered',
  (api, { log, makeEngine }) => {
    const choices = [
      [0, ALGORITHMS],
      [api.ENGINE_METHOD_DH, ALGORITHMS],
      [api.ENGINE_METHOD_ALL, ['DSA']],
      [api.ENGINE_METHOD_RSA | api.ENGINE_METHOD_DSA, ALGORITHMS],
      [api.ENGINE_METHOD_ALL, ALGORITHMS],
    ];
    choices.forEach(([flags, algorithms], i) => {
      const e = makeEngine(`e${i}`, algorithms);
      log.push(api.ENGINE_set_default(e, flags), defaults(api));
    });
    log.push(
      api.ENGINE_set_default(
        makeEngine('refusing', ALGORITHMS, { init: 0 }),
        api.ENGINE_METHOD_ALL,
      ),
      allErrors(api),
      defaults(api),
    );
  },
);

agreesOnLog('ENGINE_set_default_string reads lists alike', (api, { log, makeEngine }) => {
  const lists = [
    'ALL',
    'RSA',
    ' DH , DSA ',
    'D',
    'R',
    'RA',
    'A',
    'EC,RAND,CIPHERS,DIGESTS,PKEY,PKEY_CRYPTO,PKEY_ASN1',
    'rsa',
    'RSA,X',
    'RSA,',
    'RSA DH',
    'DHX',
    '',
  ];
  for (const list of lists) {
    const e = makeEngine(list);
    log.push([list, api.ENGINE_set_default_string(e, list), allErrors(api), defaults(api)]);
  }
});
