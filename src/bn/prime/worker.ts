// What a thread runs. The build bundles this into a string, so that no bundler has to find it.
import { forceMontgomery, type Product } from '../../kernel/index.js';
import { serveJobs } from '../../runtime/threads/thread.js';
import { perform, type Job } from './jobs.js';

/** A job, and the product that the thread which sent it is using. */
export type Order = Job & { product: Product };

export function serve(): void {
  serveJobs((order: Order) => {
    forceMontgomery(order.product === 'montgomery');
    return perform(order);
  });
}
