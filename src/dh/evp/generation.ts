// EVP's generation, for DH and DHX, which differ in how they search for a group.
import { expectedCandidates } from '../../bn/prime/model.js';
import type { Task } from '../../bn/prime/task.js';
import { generateGroup } from '../../ffc/fips186.js';
import { copyGroup } from '../../ffc/group.js';
import { groupByName, type NamedGroup } from '../../ffc/groups.js';
import {
  domainRequest,
  GROUP_DEFAULTS,
  groupType,
  noParameters,
  readGroupName,
  restateOrigin,
  SEEDED_SETTINGS,
  type GroupSettings,
} from '../../ffc/key-type.js';
import { FIPS_SIZES } from '../../ffc/sizes.js';
import { invalidValue } from '../../key/errors.js';
import type { Generation, GenerationRequest } from '../../key/key-type.js';
import { aCount, anInt, type SettingTable } from '../../key/settings.js';
import { fail, giveUp } from '../../runtime/error-queue.js';
import { ERR_LIB_DH } from '../../runtime/reasons/common.js';
import { DH_R_BAD_FFC_PARAMETERS } from '../../runtime/reasons/dh.js';
import { generateSafeGroup } from '../generate.js';
import type { DH } from '../object.js';
import { DH_generate_key } from '../operations.js';

type DHSettings = GroupSettings & {
  readonly group?: NamedGroup;
  readonly generator: number;
  readonly privateLength: number;
};

type Request = GenerationRequest<DH, DHSettings>;

/** The ways to find a group, by their `DH_PARAMGEN_TYPE_*` constants. */
export const PARAMGEN_TYPES = ['generator', 'fips186_2', 'fips186_4', 'group'];

/** By their sections, which start at 1. */
export const RFC5114_GROUPS = ['0', 'dh_1024_160', 'dh_2048_224', 'dh_2048_256'];

const oldNames: Generation['oldNames'] = {
  dh_param: ['group'],
  dh_paramgen_generator: ['safeprime-generator'],
  dh_paramgen_prime_len: ['pbits'],
  dh_paramgen_subprime_len: ['qbits'],
  dh_paramgen_type: ['type', ...PARAMGEN_TYPES],
  dh_rfc5114: ['group', ...RFC5114_GROUPS],
};

const COMMON_SETTINGS: SettingTable<DHSettings> = {
  group: { field: 'group', kind: 'text', read: readGroupName },
  pbits: { field: 'bits', ...aCount },
  priv_len: { field: 'privateLength', ...anInt },
};

const initial = (): DHSettings => ({ ...GROUP_DEFAULTS, generator: 2, privateLength: 0 });

const isNamed = ({ group, type }: DHSettings): boolean => group !== undefined || type === 'group';

function* generate(
  dh: DH,
  { isKey, template, settings }: Request,
  isLegacy: boolean,
  search: () => Task<void>,
): Task<void> {
  const { group, bits, privateLength } = settings;
  if (template && isKey) {
    if (!copyGroup(dh, template).nameAs(template).namedGroup) dh.recognize();
    // OpenSSL forgets the template's seed, so the key's files lack it.
    dh.seed = null;
    restateOrigin(dh, settings);
  } else if (isNamed(settings)) {
    dh.useGroup(
      group ?? groupByName(`ffdhe${bits}`) ?? invalidValue(`no named group has ${bits} bits`),
    );
  } else if (!isKey) yield* search();
  if (!isKey) return;
  if (!dh.p || !dh.g) noParameters();
  if (privateLength > 0) dh.length = privateLength;
  dh.isLegacy = isLegacy;
  if (DH_generate_key(dh) <= 0) giveUp();
}

function* searchSafePrime(dh: DH, { settings: { bits, generator }, cb }: Request): Task<void> {
  if ((yield* generateSafeGroup('DH_generate_parameters_ex', dh, bits, generator, cb)) <= 0)
    giveUp();
}

function* searchSeeded(dh: DH, { settings, cb }: Request): Task<void> {
  const request = domainRequest(settings, settings.type !== 'fips186_4');
  const sizes = `${settings.bits}/${settings.qBits}`;
  if (!request.isLegacy && !FIPS_SIZES.includes(sizes)) {
    fail(
      ERR_LIB_DH,
      DH_R_BAD_FFC_PARAMETERS,
      `p and q must have ${FIPS_SIZES.join(' or ')} bits, not ${sizes}`,
    );
  }
  yield* generateGroup(dh, request, cb);
}

export const dhGeneration: Generation<DH, DHSettings> = {
  initial,
  oldNames,
  table: {
    type: groupType('group', 'generator'),
    ...COMMON_SETTINGS,
    'safeprime-generator': { field: 'generator', ...anInt },
  },
  refused: ['qbits', 'digest', 'seed', 'gindex', 'pcounter', 'hindex'],
  run: (dh, request) => generate(dh, request, false, () => searchSafePrime(dh, request)),
  candidates: (settings, isKey) =>
    isKey || isNamed(settings) ? 0 : expectedCandidates(settings.bits),
};

export const dhxGeneration: Generation<DH, DHSettings> = {
  initial,
  oldNames,
  table: {
    type: groupType('group', 'fips186_2', 'fips186_4'),
    ...COMMON_SETTINGS,
    ...SEEDED_SETTINGS,
  },
  refused: ['safeprime-generator'],
  run: (dh, request) =>
    generate(dh, request, (request.settings.type ?? 'fips186_2') === 'fips186_2', () =>
      searchSeeded(dh, request),
    ),
  candidates: (settings, isKey) => (isKey || isNamed(settings) ? 0 : null),
};
