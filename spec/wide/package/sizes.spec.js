// Growth is a decision: a change that passes a ceiling has to raise it here, and say why.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./helpers');

/** In bytes after `gzip -9`, styles included. */
const CEILINGS = {
  'http-spinner.min.js': 36200,
  'http-spinner.slim.min.js': 18800,
  'http-spinner.panel.min.js': 8900,
  'loading-bar.min.js': 7000,
  'block-ui.min.js': 10400,
  'busy.min.js': 6700,
};

describe('the size of', () => {
  const dist = path.join(ROOT, 'dist');

  fs.readdirSync(dist)
    .filter((file) => file.endsWith('.min.js'))
    .forEach((file) => {
      it(`${file} is within its ceiling`, () => {
        const input = fs.readFileSync(path.join(dist, file));
        expect(execFileSync('gzip', ['-9'], { input }).length).toBeLessThanOrEqual(CEILINGS[file]);
      });
    });
});
