// Run this in the console of a page that PathVM wrote. It sweeps the first slider, and gives the
// milliseconds from each input until its pixels are on the canvas, without the wait for the frame.
(async () => {
  const shape = await document.querySelector("pathvm-shape").ready;
  const slider = shape.shadowRoot.querySelector(".field:not(.colour) [type=range]");
  const [min, max] = [Number(slider.min), Number(slider.max)];
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  shape.pause();
  await frame();
  const times = [];
  for (let i = 0; i < 120; i++) {
    // Callbacks run in order, so the element's own lies between these two.
    let began;
    requestAnimationFrame(() => (began = performance.now()));
    const before = performance.now();
    slider.value = min + ((max - min) * ((7 * i) % 60)) / 60;
    slider.dispatchEvent(new Event("input"));
    const input = performance.now() - before;
    await frame();
    times.push(input + performance.now() - began);
  }
  times.sort((a, b) => a - b);
  const at = (share) => times[Math.floor(share * times.length)].toFixed(1);
  const { width, height } = shape.shadowRoot.querySelector("canvas");
  return `${slider.ariaLabel}, ${width}x${height}: median ${at(0.5)} ms, 95% ${at(0.95)} ms`;
})();
