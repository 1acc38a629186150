/** Prints the spread of some times. @param {string} name @param {number[]} times */
export function report(name, times) {
  const at = (/** @type {number} */ share) =>
    times.sort((a, b) => a - b)[Math.floor(share * (times.length - 1))]?.toFixed(0);
  console.log(`${name}: least ${at(0)} ms, median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, most ${at(1)} ms`);
}
