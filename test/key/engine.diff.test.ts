import { allErrors } from '../support/differential.js';
import { agreesOnLog } from '../support/engine.js';

function listed(api) {
  const ids = [];
  for (let e = api.ENGINE_get_first(); e; e = api.ENGINE_get_next(e))
    ids.push(api.ENGINE_get_id(e));
  return ids;
}

agreesOnLog(
  'a new engine has no id, name or methods, and takes no null for them',
  (api, { log }) => {
    const e = api.ENGINE_new();
    const labels = () => [api.ENGINE_get_id(e), api.ENGINE_get_name(e)];
    log.push(labels(), api.ENGINE_get_DH(e), api.ENGINE_get_DSA(e), api.ENGINE_get_RSA(e));
    log.push(api.ENGINE_set_id(e, 'id'), api.ENGINE_set_name(e, ''));
    log.push(api.ENGINE_set_id(e, null), api.ENGINE_set_name(e, null), allErrors(api), labels());
    log.push(api.ENGINE_init(e), api.ENGINE_finish(e), api.ENGINE_free(e));
  },
);

agreesOnLog('a null engine is ignored or is an error', (api, { log }) => {
  for (const name of ['free', 'finish', 'init', 'up_ref', 'add', 'remove', 'get_next', 'by_id']) {
    log.push([name, api[`ENGINE_${name}`](null), allErrors(api)]);
  }
});

agreesOnLog(
  'the first functional reference starts an engine, and the last of any kind destroys it',
  (api, { log, makeEngine }) => {
    const e = makeEngine('a');
    for (const step of [
      'up_ref',
      'init',
      'init',
      'finish',
      'finish',
      'free',
      'init',
      'free',
      'finish',
    ]) {
      log.push([step, api[`ENGINE_${step}`](e)]);
    }
  },
);

agreesOnLog('an engine can refuse to start or to stop', (api, { log, makeEngine }) => {
  const behaviour = { init: 0, finish: 0 };
  const e = makeEngine('a', [], behaviour);
  log.push(api.ENGINE_init(e), allErrors(api));
  behaviour.init = 1;
  log.push(api.ENGINE_init(e), api.ENGINE_finish(e), allErrors(api));
  log.push(api.ENGINE_free(e));
  log.push(api.ENGINE_free(e));
});

agreesOnLog(
  'ex_data is made first, and freed after the destroy function',
  (api, { log, makeEngine }) => {
    let isWatching = true;
    const note = (event) => (_parent, value, _ad, _idx, argl, argp) =>
      void (isWatching && log.push([event, value, argl, argp]));
    const index = api.ENGINE_get_ex_new_index(3, 'argp', note('new'), null, note('free'));
    const e = makeEngine('a');
    log.push(
      api.ENGINE_get_ex_data(e, index),
      api.ENGINE_set_ex_data(e, index, 'mine'),
      api.ENGINE_get_ex_data(e, index),
    );
    api.ENGINE_free(e);
    isWatching = false;
  },
);

describe('the list', () => {
  agreesOnLog(
    'keeps engines alive and in order, without putting them to use',
    (api, { log, makeEngine }) => {
      api.ENGINE_load_builtin_engines();
      for (const e of ['a', 'b', 'c'].map((id) => makeEngine(id)))
        log.push(api.ENGINE_add(e), api.ENGINE_free(e));
      const b = api.ENGINE_by_id('b');
      log.push(listed(api), api.ENGINE_get_name(b), api.ENGINE_get_default_DH());
      log.push(
        api.ENGINE_remove(b),
        listed(api),
        api.ENGINE_add(b),
        listed(api),
        api.ENGINE_remove(b),
      );
      log.push(api.ENGINE_free(b));
    },
  );

  agreesOnLog(
    'refuses what has no name, is there already, or is not there',
    (api, { log, makeEngine }) => {
      const [nameless, a, twin] = [api.ENGINE_new(), makeEngine('a'), makeEngine('a')];
      api.ENGINE_set_id(nameless, 'nameless');
      log.push(api.ENGINE_remove(a), allErrors(api));
      for (const e of [nameless, a, a, twin]) log.push(api.ENGINE_add(e), allErrors(api));
      log.push(api.ENGINE_remove(twin), allErrors(api), listed(api));
    },
  );

  agreesOnLog('names the id that it does not have', (api, { log }) => {
    const data = api.ref(null);
    log.push(api.ENGINE_by_id('absent'), api.ERR_peek_last_error_data(data, null), data.value);
    api.ERR_clear_error();
  });

  agreesOnLog('can be emptied by the loop that walks it', (api, { log, makeEngine }) => {
    for (const e of ['a', 'b', 'c'].map((id) => makeEngine(id)))
      log.push(api.ENGINE_add(e), api.ENGINE_free(e));
    for (let e = api.ENGINE_get_first(); e; e = api.ENGINE_get_next(e))
      log.push(api.ENGINE_remove(e));
    log.push(listed(api));
  });
});
