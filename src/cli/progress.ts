// Showing a search for primes. Each candidate is as likely to succeed as the last, so a search has no
// fraction done and no time left: only a chance of having finished by now, and a mean duration.
import { isatty } from 'node:tty';
import { SingleBar } from 'cli-progress';
import { BN_GENCB, BN_GENCB_set } from '../bn/gencb.js';
import { say } from './command.js';

export type Verbosity = 'quiet' | 'verbose' | undefined;

export const PROGRESS_OPTIONS = {
  quiet: { help: 'Show no progress' },
  verbose: { help: 'Show progress even where standard error is not a terminal' },
};

export interface Progress {
  readonly cb: BN_GENCB | null;
  /** Leaves the cursor at the start of a clean line. */
  readonly end: () => void;
}

const CANDIDATE = 0;
/** OpenSSL's mark for each event. */
const MARKS = '.+*';
/** The rate of candidates is not trusted until it has been watched for this long. */
const SETTLING_SECONDS = 0.5;

export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function listening(listener: (event: number) => void): BN_GENCB {
  const cb = new BN_GENCB();
  BN_GENCB_set(cb, (event) => (listener(event), 1));
  return cb;
}

function marks(): Progress {
  return { cb: listening((event) => say(MARKS.charAt(event), '')), end: () => say('') };
}

function bar(expectedCandidates: number): Progress {
  const now = (): number => performance.now() / 1000;
  const start = now();
  // Starting threads and sieving come before the first candidate, and are left out of the rate.
  let firstCandidate = Infinity;
  let candidates = 0;

  const times = (): string => {
    const elapsed = duration(now() - start);
    const testing = now() - firstCandidate;
    if (testing < SETTLING_SECONDS) return elapsed;
    const mean = firstCandidate - start + (testing * expectedCandidates) / candidates;
    return `${elapsed}, expect ${duration(mean)} on average`;
  };
  const display = new SingleBar({
    format: '[{bar}] {percentage}% chance by now | {times}',
    barsize: 20,
    clearOnComplete: true,
    // Lines are then cut to fit, and no mode of the terminal is left changed by Ctrl-C.
    linewrap: true,
  });
  display.start(1, 0, { times: times() });
  const timer = setInterval(() => {
    const chance = 1 - Math.exp(-candidates / expectedCandidates);
    display.update(Math.min(chance, 0.99), { times: times() });
  }, 100);

  return {
    cb: listening((event) => {
      if (event === CANDIDATE && candidates++ === 0) firstCandidate = now();
    }),
    end() {
      clearInterval(timer);
      display.stop();
    },
  };
}

/**
 * Starts a display on standard error: on a terminal a bar, or OpenSSL's marks if the search blocks this
 * thread, for which `expectedCandidates` is null. Elsewhere there are marks only with `-verbose`.
 */
export function showProgress(verbosity: Verbosity, expectedCandidates: number | null): Progress {
  const onTerminal = isatty(2) && process.env.TERM !== 'dumb';
  if (verbosity === 'quiet' || !(onTerminal || verbosity)) return { cb: null, end() {} };
  return onTerminal && expectedCandidates ? bar(expectedCandidates) : marks();
}
