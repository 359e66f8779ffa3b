/** Returns the function that tells how often the page has been laid out. */
async function countLayouts({ page }) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  return async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'LayoutCount').value;
  };
}

/** The browser tells of a scroll in its next frame. */
const scroll = (user, element, x, y) =>
  user.run(
    `new Promise((done) => { addEventListener('scroll', () => done(), true); ${element}.scrollTo(${x}, ${y}); })`,
  );

module.exports = { countLayouts, scroll };
