// The C of src/c/table, as far as declarations go. What they mean is in shapes.ts.

/** A parameter, a field, or a function's result. */
export interface Declaration {
  name: string;
  /** The words in capitals that C lacks, such as `NEW`. */
  marks: string[];
  isConst: boolean;
  /** The type without `const` or stars. */
  base: string;
  stars: number;
  /** What stands between its brackets, if it has any. */
  length?: string;
}

/** `WHEN(condition, declaration)` or `EACH(count, declaration)`, after a prototype. */
export interface Clause {
  keyword: string;
  expression: string;
  declaration: Declaration;
}

export interface Prototype {
  /** The result, under the function's name. */
  result: Declaration;
  parameters: Declaration[];
  isVariadic: boolean;
  clauses: Clause[];
}

const MARKS = /\b(NEW|KEPT|TAKEN|CURSOR|OBJECT|PASSWORD|IN_C|OPENS|DROPPED) /g;

/** Cuts `text` at each `separator` that is outside all brackets. */
export function split(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('([{'.includes(character)) depth++;
    if (')]}'.includes(character)) depth--;
    if (character === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export function parseDeclaration(text: string): Declaration {
  const match = /^(const )?([\w ]+?) (\**)(\w+)(?:\[(.*)\])?$/.exec(text.replace(MARKS, ''));
  if (!match) throw new Error(`"${text}" is not a type and a name`);
  const [, isConst, base, stars, name, length] = match;
  const marks = [...text.matchAll(MARKS)].map(([, mark]) => mark);
  return { name, marks, isConst: Boolean(isConst), base, stars: stars.length, length };
}

/** What is inside the parentheses of `name(...)`, by commas. */
export const argumentsOf = (call: string): string[] =>
  split(call.slice(call.indexOf('(') + 1, -1), ',');

function parseClause(text: string): Clause {
  const [expression, declaration] = argumentsOf(text);
  return { keyword: text.slice(0, 4), expression, declaration: parseDeclaration(declaration) };
}

export function parsePrototype(text: string): Prototype {
  const [head, ...clauses] = text.split(/ (?=(?:WHEN|EACH)\()/);
  const parameters = argumentsOf(head);
  return {
    result: parseDeclaration(head.slice(0, head.indexOf('('))),
    parameters: parameters.filter((one) => !['void', '...'].includes(one)).map(parseDeclaration),
    isVariadic: parameters.includes('...'),
    clauses: clauses.map(parseClause),
  };
}

export const holdsBytes = ({ base }: Declaration): boolean =>
  /^((unsigned )?char|void)$/.test(base);

/** The stars of its type in C. Brackets stand for one, but after `char **` they only add a length. */
export function depthOf(declaration: Declaration): number {
  const { stars, length } = declaration;
  return length === undefined || (stars === 2 && holdsBytes(declaration)) ? stars : stars + 1;
}

/** A declaration as plain C, under another `name` if one is given. */
export function plainDeclaration(declaration: Declaration, name = declaration.name): string {
  const { isConst, base } = declaration;
  return `${isConst ? 'const ' : ''}${base} ${'*'.repeat(depthOf(declaration))}${name}`.trim();
}

/** A prototype as plain C, under another `name` if one is given. */
export function plainPrototype(
  { result, parameters, isVariadic }: Prototype,
  name?: string,
): string {
  const list = parameters.map((parameter) => plainDeclaration(parameter));
  if (isVariadic) list.push('...');
  return `${plainDeclaration(result, name)}(${list.join(', ') || 'void'})`;
}

/** One of the table's expressions as JavaScript, where `qualify` says how to reach each name. */
export function toJavaScript(expression: string, qualify: (name: string) => string): string {
  return expression
    .replace(/(?<=^|[(,?:] ?)\*(\w+)/g, '$1.value')
    .replace(/"[^"]*"|(?<![.\w])[A-Za-z_]\w*/g, (word) => {
      if (word === 'NULL') return 'null';
      return word.startsWith('"') ? word : qualify(word);
    });
}
