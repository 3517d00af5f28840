// Keeps the plans of recent widths, because making them takes as long as a product or two.
//
// Plans hold addresses in the workspace. Those stay right, since what `open` reserves there depends
// only on the width.

import { PLANS_END, PLANS_START } from '../memory';
import { Run } from './columns';

/** The four products of one width. */
@unmanaged
export class Plans {
  isReady: bool;
  full: Run;
  square: Run;
  quotient: Run;
  reduction: Run;
}

/** The space begins with a `Plans` for each multiple of 16 up to the greatest width. */
const FIRST_RUN = PLANS_START + offsetof<Plans>() * (2528 / 16 + 1);

/** Enough for the runs of the greatest width. */
const RESERVE: usize = 3 << 19;

let top = FIRST_RUN;

/** The plans of a width. If there are none yet, there is room to make them. */
export function cachedPlans(width: i32): Plans {
  const plans = changetype<Plans>(PLANS_START + offsetof<Plans>() * (width / 16));
  if (!plans.isReady && top + RESERVE > PLANS_END) {
    memory.fill(PLANS_START, 0, top - PLANS_START);
    top = FIRST_RUN;
  }
  return plans;
}

/** A new run, all zero. */
export function newRun(): Run {
  const run = changetype<Run>(top);
  top += offsetof<Run>();
  if (top > PLANS_END) unreachable();
  return run;
}
