// Our declarations under the compilers that AngularJS apps are pinned to.
const fs = require('node:fs');
const path = require('node:path');
const { name } = require('../../../package.json');
const { ROOT, run, useScratch } = require('./helpers');

/** Each compiler, with the `@types/angular` of its day. */
const TYPES = { 2.3: '1.6', 2.9: '1.6', 3.3: '1.6', 3.6: '1.6', '4.0': '1.7' };
const PROGRAM = fs.readFileSync(path.join(__dirname, 'consumer/old-types.ts'), 'utf8');
/** They have no `@ts-expect-error`, so the program's lines that must be refused say so. */
const WRONG_LINES = PROGRAM.split('\n').flatMap((line, n) =>
  line.endsWith('// wrong') ? n + 1 : [],
);
const installed = (folder) => path.join(__dirname, '../node_modules', folder);

Object.entries(TYPES).forEach(([compiler, types]) =>
  describe(`under TypeScript ${compiler}, the declarations`, () => {
    const app = useScratch();

    beforeAll(() => {
      const copy = (from, to) =>
        fs.cpSync(from, path.join(app, 'node_modules', to), { recursive: true });
      ['package.json', 'dist'].forEach((each) => copy(path.join(ROOT, each), `${name}/${each}`));
      copy(installed(`types-angular-${types}`), '@types/angular');
      fs.writeFileSync(path.join(app, 'app.ts'), PROGRAM);
    });

    it('compile, and refuse each wrong argument', async () => {
      const tsc = installed(`typescript-${compiler}/bin/tsc`);
      const flags = '--strict --noEmit --pretty false --target es5 --lib es2015,dom app.ts';
      const output = await run(app, process.execPath, tsc, ...flags.split(' '));
      const refused = [...output.matchAll(/^(\S+)\((\d+),\d+\): error/gm)].map(
        ([, file, line]) => `${file}:${line}`,
      );
      expect([...new Set(refused)])
        .withContext(output)
        .toEqual(WRONG_LINES.map((line) => `app.ts:${line}`));
    }, 120000);
  }),
);
