import * as modp from 'modp';
import { outcome } from '../support/differential.js';
import { agreesOnLog, ALGORITHMS } from '../support/engine.js';

const COMMANDS = [
  ['PIN', 'The token’s PIN', modp.ENGINE_CMD_FLAG_STRING],
  ['SLOT', null, modp.ENGINE_CMD_FLAG_NUMERIC],
  ['LOAD', 'Loads it', modp.ENGINE_CMD_FLAG_NO_INPUT],
  ['RAW', '', modp.ENGINE_CMD_FLAG_INTERNAL],
  [null, null, 0],
  ['PAST_THE_END', null, modp.ENGINE_CMD_FLAG_NO_INPUT],
].map(([cmd_name, cmd_desc, cmd_flags], i) => ({
  cmd_num: modp.ENGINE_CMD_BASE + 2 * i,
  cmd_name,
  cmd_desc,
  cmd_flags,
}));

/** An engine whose commands are logged, and return `i`, or 5 if that is 0. */
function controlled(api, { log, makeEngine }, id = 'token') {
  const e = makeEngine(id, []);
  const ctrl = (_, cmd, i, p, f) => (log.push([cmd, i, p]), f?.(), Math.sign(i) * 7 || 5);
  log.push(api.ENGINE_set_ctrl_function(e, ctrl), api.ENGINE_set_cmd_defns(e, COMMANDS));
  return e;
}

agreesOnLog('the questions about commands are answered from their definitions', (api, tools) => {
  const undefinedCommands = controlled(api, tools);
  api.ENGINE_set_cmd_defns(undefinedCommands, null);
  for (const e of [controlled(api, tools), undefinedCommands, tools.makeEngine('bare', []), null]) {
    const ask = (question, i, p = null) =>
      outcome(api, api.ENGINE_ctrl(e, api[`ENGINE_CTRL_${question}`], i, p, null));
    tools.log.push(ask('HAS_CTRL_FUNCTION', 0), ask('GET_FIRST_CMD_TYPE', 0));
    for (const name of ['SLOT', 'slot', 'PAST_THE_END', null])
      tools.log.push(ask('GET_CMD_FROM_NAME', 0, name));
    for (const i of [0, 200, 201, 202, 206, 210]) {
      tools.log.push(ask('GET_NEXT_CMD_TYPE', i), ask('GET_CMD_FLAGS', i));
      for (const part of ['NAME', 'DESC']) {
        const text = new Uint8Array(20).fill(7);
        tools.log.push(
          ask(`GET_${part}_LEN_FROM_CMD`, i),
          ask(`GET_${part}_FROM_CMD`, i, text),
          [...text],
          ask(`GET_${part}_FROM_CMD`, i),
        );
      }
    }
  }
});

agreesOnLog('a command is run by its number or its name', (api, tools) => {
  const { log, makeEngine } = tools;
  const callback = () => void log.push('called back');
  for (const e of [controlled(api, tools), makeEngine('bare', []), null]) {
    log.push(outcome(api, api.ENGINE_ctrl(e, 999, -3, { any: 'value' }, callback)));
    for (const [name, i] of [
      ['RAW', 3],
      ['RAW', -3],
      ['NONE', 0],
      [null, 0],
    ]) {
      for (const optional of [0, 1]) {
        api.ERR_raise(api.ERR_LIB_USER, 1);
        const result = api.ENGINE_ctrl_cmd(e, name, i, 'p', callback, optional);
        log.push(result, api.ERR_get_error(), outcome(api, 0));
      }
    }
  }
});

agreesOnLog("a command's text must suit its flags", (api, tools) => {
  const e = controlled(api, tools);
  for (const name of ['PIN', 'SLOT', 'LOAD', 'RAW', 'NONE']) {
    for (const arg of [null, '', '12', ' +7', '-1', '-0', '1 ', '0x10', '1e3', '4000000000']) {
      tools.log.push([name, arg], outcome(api, api.ENGINE_ctrl_cmd_string(e, name, arg, 0)));
    }
  }
  tools.log.push(outcome(api, api.ENGINE_ctrl_cmd_string(e, 'NONE', null, 1)));
});

agreesOnLog('an engine may answer the questions itself', (api, tools) => {
  const e = controlled(api, tools);
  tools.log.push(
    api.ENGINE_get_flags(e),
    api.ENGINE_set_flags(e, api.ENGINE_FLAGS_MANUAL_CMD_CTRL),
  );
  tools.log.push(
    api.ENGINE_get_flags(e),
    outcome(api, api.ENGINE_ctrl_cmd_string(e, 'ANY', null, 0)),
  );
});

agreesOnLog('an engine may be copied by each search for it', (api, tools) => {
  const e = controlled(api, tools);
  api.ENGINE_set_flags(e, api.ENGINE_FLAGS_BY_ID_COPY);
  api.ENGINE_add(e);
  const copy = api.ENGINE_by_id('token');
  tools.log.push(
    copy === e,
    api.ENGINE_get_name(copy),
    api.ENGINE_ctrl_cmd_string(copy, 'PIN', '1', 0),
  );
  tools.log.push(api.ENGINE_init(copy), api.ENGINE_finish(copy), api.ENGINE_free(copy));
});

agreesOnLog(
  'the list is walked backwards, even as engines leave it',
  (api, { log, makeEngine }) => {
    log.push(api.ENGINE_get_last(), outcome(api, api.ENGINE_get_prev(null)));
    for (const id of ['a', 'b', 'c']) {
      const e = makeEngine(id, []);
      api.ENGINE_add(e);
      api.ENGINE_free(e);
    }
    for (let e = api.ENGINE_get_last(); e; e = api.ENGINE_get_prev(e)) {
      log.push(api.ENGINE_get_id(e), api.ENGINE_remove(e));
    }
  },
);

for (const name of ['complete', 'all_complete', 'all_DH', 'all_DSA', 'all_RSA']) {
  agreesOnLog(`ENGINE_register_${name} offers the right engines`, (api, { log, makeEngine }) => {
    const [shy, partial] = [makeEngine('shy'), makeEngine('partial', ['DH', 'RSA'])];
    api.ENGINE_set_flags(shy, api.ENGINE_FLAGS_NO_REGISTER_ALL);
    for (const e of [shy, partial]) api.ENGINE_add(e);
    log.push(api[`ENGINE_register_${name}`](partial));
    for (const algorithm of ALGORITHMS) {
      const e = api[`ENGINE_get_default_${algorithm}`]();
      log.push(e && api.ENGINE_get_id(e), api.ENGINE_finish(e));
    }
  });
}

for (const [kind, loader] of [
  ['private', 'privkey'],
  ['public', 'pubkey'],
]) {
  agreesOnLog(`a started engine loads a ${kind} key`, (api, { log, makeEngine }) => {
    const [e, key] = [makeEngine('token', []), api.EVP_PKEY_new()];
    const load = (engine, id) => {
      const loaded = api[`ENGINE_load_${kind}_key`](engine, id, null, 'data');
      log.push(outcome(api, loaded && loaded === key));
    };
    load(null, 'known');
    load(e, 'known');
    api.ENGINE_init(e);
    load(e, 'known');
    const find = (engine, id, ui, data) => (
      log.push([engine === e, id, ui, data]),
      id === 'known' ? key : null
    );
    log.push(api[`ENGINE_set_load_${loader}_function`](e, find));
    for (const id of ['known', 'unknown', null]) load(e, id);
    api.ENGINE_finish(e);
  });
}

test('a control function or loader that returns the wrong kind of thing throws', () => {
  const e = modp.ENGINE_new();
  modp.ENGINE_set_ctrl_function(e, async () => 1);
  modp.ENGINE_set_load_privkey_function(e, () => modp.RSA_new());
  modp.ENGINE_init(e);
  expect(() => modp.ENGINE_ctrl(e, 200, 0)).toThrow("ENGINE_ctrl: ctrl_f's result must be");
  expect(() => modp.ENGINE_load_private_key(e, 'id')).toThrow('must be of type EVP_PKEY, not RSA');
  expect(() => modp.ENGINE_set_cmd_defns(e, ['PIN'])).toThrow('an array of ENGINE_CMD_DEFN');
});
