// The manual's pages, as Prettier's Markdown parser reads them.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parsers } from 'prettier/plugins/markdown';
import { filesUnder } from '../../scripts/build/files.js';
import { projectRoot } from '../support/programs.js';

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

/** Every node of a page, in the order of the text. */
export const parse = (text) => descendants(parsers.markdown.parse(text, {}));

export const nodesOf = (page, root = projectRoot) => parse(readFileSync(join(root, page), 'utf8'));

export const textOf = (node) =>
  descendants(node)
    .map(({ value }) => value ?? '')
    .join('');

/** Paths from the project's root. */
export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  'examples/README.md',
  ...filesUnder(join(projectRoot, 'include-docs'))
    .map((path) => relative(projectRoot, path))
    .filter((path) => path.endsWith('.md')),
];

export const WRITTEN_PAGES = PAGES.filter((page) => !page.includes('reference'));
