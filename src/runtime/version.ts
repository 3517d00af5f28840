/** The version in package.json, to which a test holds it. */
export const VERSION = '0.2.0';
