// The manual's links, in the checkout or in an installed package.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { anchorOf } from '../../scripts/docs/markdown.js';
import { nodesOf, PAGES, textOf } from './pages.js';

export function resolve(page, url) {
  const [path, anchor] = decodeURI(url).split('#');
  return { target: path ? join(dirname(page), path) : page, anchor };
}

export function manualIn(root) {
  const pages = new Map(PAGES.map((page) => [page, nodesOf(page, root)]));

  const anchors = new Map(
    [...pages].map(([page, nodes]) => [
      page,
      nodes.filter(({ type }) => type === 'heading').map((node) => anchorOf(textOf(node))),
    ]),
  );

  /** The links and images of a page that stay within the project. */
  const linksOf = (page) =>
    pages
      .get(page)
      .map(({ url }) => url)
      .filter((url) => url && !/^[a-z]+:/.test(url));

  function leadsSomewhere(page, url) {
    const { target, anchor } = resolve(page, url);
    if (!anchor) return existsSync(join(root, target));
    // With two such headings, the link might mean the second.
    return anchors.get(target)?.filter((other) => other === anchor).length === 1;
  }

  const deadLinksOf = (page) => linksOf(page).filter((url) => !leadsSomewhere(page, url));

  return { linksOf, leadsSomewhere, deadLinksOf };
}
