// The compiler must refuse a mistake in the wiring. Each is made in a copy of the real file.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('../../../node_modules/typescript');
const { ROOT } = require('./helpers');

const SERVICES = ['src/service/module.ts', 'inject([RUNTIME, SETTINGS, createPendingList])'];
const DIRECTIVE = ['src/indicators/bar/module.ts', '[RUNTIME, LINK_INDICATOR, barDirective]'];

const MISTAKES = {
  'a wrong order': [...SERVICES, 'inject([SETTINGS, RUNTIME, createPendingList])'],
  'a missing name': [...SERVICES, 'inject([RUNTIME, createPendingList])'],
  'an extra name': [...SERVICES, 'inject([RUNTIME, SETTINGS, HTTP_CALLS, createPendingList])'],
  'an array that is not checked': [...SERVICES, '[RUNTIME, SETTINGS, createPendingList]'],
  'the factory of another service': [...SERVICES, 'inject([RUNTIME, createHttpCalls])'],
  "a wrong order in a directive's": [...DIRECTIVE, '[LINK_INDICATOR, RUNTIME, barDirective]'],
  "a missing name in a directive's": [...DIRECTIVE, '[RUNTIME, barDirective]'],
  "an extra name in a directive's": [
    ...DIRECTIVE,
    '[RUNTIME, LINK_INDICATOR, PENDING_LIST, barDirective]',
  ],
};

describe('in the wiring, the compiler', () => {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);

  /** The lines of a file that do not compile, once some of its text is replaced. */
  function refusedLines(name, right, wrong) {
    const file = path.join(ROOT, name);
    const source = fs.readFileSync(file, 'utf8').replace(right, wrong);
    const host = ts.createCompilerHost(options);
    host.readFile = (each) => (path.resolve(each) === file ? source : ts.sys.readFile(each));
    const program = ts.createProgram(fileNames, options, host);
    const changed = program.getSourceFile(file);
    const lines = program
      .getSemanticDiagnostics(changed)
      .map(({ start }) => source.split('\n')[changed.getLineAndCharacterOfPosition(start).line]);
    return [...new Set(lines)];
  }

  it('accepts the files as they are', () => {
    expect([SERVICES, DIRECTIVE].flatMap(([name]) => refusedLines(name, '', ''))).toEqual([]);
  }, 60000);

  Object.entries(MISTAKES).forEach(([mistake, [name, right, wrong]]) => {
    it(`refuses ${mistake}`, () => {
      expect(refusedLines(name, right, wrong)).toContain(jasmine.stringContaining(wrong));
    }, 60000);
  });
});
