// The vocabulary in which the build writes each row of the table, for `modp/c/functions`.
export * from './bytes.js';
export * from './files.js';
export * from './functions.js';
export * from './numbers.js';
export * from './objects.js';
export * from './params.js';
export * from './pointers.js';
export * from './printf.js';
export * from './strings.js';
export * from './structs.js';
export * from './words.js';
