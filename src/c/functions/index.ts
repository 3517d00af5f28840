// `modp/c/functions`: each function that compiled C can call. The build writes them from ../table.
export * from '../../generated/c-functions.js';
