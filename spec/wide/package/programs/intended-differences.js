// Every difference from an earlier release that was made on purpose, and that these programs can show.
//
// release: the one that brought it
// covers:  whether it explains a difference: see `differencesOf` in programs.spec.js

/** A bar's slow label, and what is spoken, depend on every other indicator. */
const isShared = ({ aspect }) => aspect === 'barLabel' || aspect === 'spoken';

/** Whether a request of the indicator's group has followed another by such a joint. */
const follows = (kind, difference) =>
  difference.joints.some(
    ({ joint, group }) =>
      joint === kind && (isShared(difference) || difference.name.startsWith(`${group}-`)),
  );

module.exports = [
  {
    release: '0.4.0',
    reason: 'A failure that comes late still marks a bar that is fading out.',
    covers: ({ aspect, wasFading }) => aspect === 'failed' && wasFading,
  },
  {
    release: '0.4.0',
    reason: 'A bar does not draw its slow label while another indicator shows one.',
    covers: ({ aspect }) => aspect === 'barLabel',
  },
  {
    release: '0.4.1',
    reason: 'Requests with only native promises between them are one wait.',
    covers: (difference) => follows('native', difference),
  },
];
