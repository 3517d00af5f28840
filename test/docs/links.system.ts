import { projectRoot } from '../support/programs.js';
import { manualIn, resolve } from './links.js';
import { PAGES, WRITTEN_PAGES } from './pages.js';

const { linksOf, leadsSomewhere, deadLinksOf } = manualIn(projectRoot);

test.each(PAGES)('every link of %s leads somewhere', (page) => {
  expect(deadLinksOf(page)).toEqual([]);
});

test('a missing file or heading is noticed', () => {
  const urls = ['reference/dh.md#dh_new', 'reference/dh.md#dh_old', '#nothing', 'nothing.md'];
  const found = urls.map((url) => leadsSomewhere('include-docs/porting.md', url));
  expect(found).toEqual([true, false, false, false]);
});

test('the README lists every page', () => {
  const index = 'README.md';
  const listed = linksOf(index).map((url) => resolve(index, url).target);
  expect(WRITTEN_PAGES.filter((page) => page !== index && !listed.includes(page))).toEqual([]);
});
