const fs = require('node:fs');
const path = require('node:path');
const { ROOT, run, useScratch } = require('./helpers');

describe('the wider suite, on a machine without its browsers,', () => {
  const bin = useScratch();

  it('names what is missing and how to install it, and runs nothing', async () => {
    const called = path.join(bin, 'called');
    ['bash', 'dirname'].forEach((name) => fs.symlinkSync(`/usr/bin/${name}`, path.join(bin, name)));
    ['sudo', 'apt-get', 'npm', 'env', 'id', 'xauth'].forEach((name) =>
      fs.writeFileSync(path.join(bin, name), `#!/bin/sh\necho ${name} >>${called}`, {
        mode: 0o755,
      }),
    );
    const problem = await run(
      ROOT,
      'env',
      '-i',
      `PATH=${bin}`,
      'bash',
      'spec/wide/install-and-run',
    );
    expect(problem).toContain(
      'apt-get install --no-install-recommends firefox-esr webkit2gtk-driver xvfb fonts-dejavu-core',
    );
    expect(fs.existsSync(called) && fs.readFileSync(called, 'utf8'))
      .withContext('what it ran')
      .toBe(false);
  });
});
