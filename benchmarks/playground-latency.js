// Measures the playground from a slider's input event to the picture being on its canvas.
// Paste this into the browser's console, or run it through WebDriver; it resolves to milliseconds.
(async () => {
  const slider = document.querySelector("#controls input[type=range]");
  const stage = document.getElementById("stage");
  const times = [];
  for (let i = 0; i < 400; i++) {
    await new Promise(requestAnimationFrame);
    slider.value = Number(slider.min) + ((slider.max - slider.min) * (i % 97)) / 97;
    const began = performance.now();
    slider.dispatchEvent(new Event("input"));
    await new Promise((resolve) => stage.addEventListener("drawn", resolve, { once: true }));
    times.push(performance.now() - began);
  }
  const warm = times.slice(200).sort((a, b) => a - b);
  const { width, height } = document.getElementById("picture");
  return `${width}x${height}: median ${warm[100].toFixed(1)}, 95th percentile ${warm[190].toFixed(1)}`;
})();
