function options(labels: string[][]): string {
  return labels.map(([value, label]) => `<option value="${value}">${label}</option>`).join('');
}

const NETWORKS = options([
  ['app', 'As the app sets it'],
  ['off', 'Full speed'],
  ['fast-4g', 'Fast 4G'],
  ['slow-4g', 'Slow 4G'],
  ['3g', '3G'],
  ['custom', 'Fixed latency'],
  ['offline', 'Offline'],
]);

const FAILURES = options([
  ['none', 'Nothing'],
  ['500', 'With 500'],
  ['503', 'With 503'],
  ['401', 'With 401'],
  ['404', 'With 404'],
  ['network', 'Lost connection'],
  ['hang', 'Hang'],
]);

function slider(name: string, label: string): string {
  return `<label class="hsp-slider">${label}
    <input name="${name}" type="range" min="0" max="2000" step="10"><span data-part="${name}" aria-hidden="true"></span></label>`;
}

/** All of it is ours. The app's text is put in later, as text. */
export const MARKUP = `<section class="hsp" aria-label="HTTP spinner panel"><details>
  <summary>Requests <span class="hsp-badge" data-part="badge"></span></summary>
  <div class="hsp-body">
    <fieldset><legend>Simulate, for $http only</legend>
      <label>Network <select name="network">${NETWORKS}</select></label>
      <label data-part="latency">Latency, ms <input name="latency" type="number" min="0" max="999999"></label>
      <label>Fail <select name="fail">${FAILURES}</select></label>
      <label data-part="rate">Share, % <input name="rate" type="number" min="0" max="100"></label>
      <label data-part="url">URL contains <input name="url" type="text"></label>
    </fieldset>
    <fieldset><legend>Timing</legend>
      ${slider('delay', 'delay')}${slider('minDuration', 'min-duration')}
      <p data-part="verdict"></p>
      <p class="hsp-copy"><code data-part="config"></code><button type="button">Copy</button></p>
    </fieldset>
    <p class="hsp-title">Pending</p><div class="hsp-pending" data-part="pending"></div>
    <p class="hsp-title">Timeline</p><div class="hsp-timeline" data-part="timeline"></div>
    <p><button type="button" data-part="move">Move to the other side</button></p>
  </div>
</details></section>`;
