import ts from 'typescript';

/** The compiler's view of `sources`, under tsconfig.json and any `overrides`. */
export function createProgram(sources: string[], overrides: ts.CompilerOptions = {}): ts.Program {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  return ts.createProgram(sources, { ...options, ...overrides });
}
