// The packaged Chromium, as a machine with no browser first meets it.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { ROOT, INSTALL_TIME, run, useScratch } = require('./helpers');

const START = `require('./scripts/packaged-browser').unpackBrowser(process.argv[1])
  .then((file) => require('node:child_process').execFileSync(file, ['--version']))
  .then((version) => require('node:assert').match(String(version), /Chrom/))`;

describe('the packaged browser', () => {
  const scratch = useScratch();
  const itOnLinux = process.platform === 'linux' && process.arch === 'x64' ? it : xit;
  const startFrom = (cache) => run(ROOT, process.execPath, '-e', START, cache);

  /** Starts to unpack in another process, and returns that once the browser's file is there. */
  async function beginToUnpack(cache) {
    const child = spawn(process.execPath, ['-e', START, cache], { cwd: ROOT });
    const closed = once(child, 'close');
    const files = () => (fs.existsSync(cache) ? fs.readdirSync(cache, { recursive: true }) : []);
    while (!files().some((file) => path.basename(file) === 'chromium')) await sleep(10);
    return { child, closed };
  }

  itOnLinux(
    'starts while another process is still unpacking it',
    async () => {
      const cache = path.join(scratch, 'together');
      const { closed } = await beginToUnpack(cache);
      expect([await startFrom(cache), (await closed)[0]]).toEqual(['', 0]);
    },
    INSTALL_TIME,
  );

  itOnLinux(
    'starts after a run that was interrupted while unpacking it',
    async () => {
      const cache = path.join(scratch, 'interrupted');
      const { child, closed } = await beginToUnpack(cache);
      child.kill('SIGKILL');
      await closed;
      expect(await startFrom(cache)).toBe('');
    },
    INSTALL_TIME,
  );
});
