// Prints the microseconds that rlottie takes for a frame, for benchmarks/lottie.
// Arguments: the file, the side in pixels, how many frames to spread over its length, and the rounds.
#include <rlottie.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <vector>

int main(int count, char **arguments) {
  if (count != 5) return 2;
  auto animation = rlottie::Animation::loadFromFile(arguments[1]);
  if (!animation) return 1;
  size_t side = atoi(arguments[2]), frames = atoi(arguments[3]);
  std::vector<uint32_t> pixels(side * side);
  double best = 1e30;
  for (int round = atoi(arguments[4]); round > 0; round--) {
    // rlottie rasterises on threads of its own, so this counts processor time: that of one thread.
    clock_t start = clock();
    for (size_t frame = 0; frame < frames; frame++) {
      animation->renderSync(frame * animation->totalFrame() / frames,
                            rlottie::Surface(pixels.data(), side, side, 4 * side));
    }
    best = std::min(best, 1e6 * (clock() - start) / CLOCKS_PER_SEC / frames);
  }
  // A file that rlottie draws as nothing at all is one that it does not understand.
  bool drawn = false;
  for (size_t frame = 0; frame < frames && !drawn; frame++) {
    animation->renderSync(frame * animation->totalFrame() / frames,
                          rlottie::Surface(pixels.data(), side, side, 4 * side));
    drawn = std::any_of(pixels.begin(), pixels.end(), [](uint32_t pixel) { return pixel != 0; });
  }
  if (!drawn) return 1;
  printf("%f\n", best);
}
