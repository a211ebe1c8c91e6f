package dev.pathvm.runtime.effect;

import dev.pathvm.vm.scene.Effect;
import java.util.Arrays;
import java.util.List;

/** The steps of a filter that its result depends on. Others must change nothing. Reused. */
final class LiveSteps {
  private boolean[] live = new boolean[0];

  /** Finds them, and returns how many there are. */
  int find(List<Effect.Step> steps) {
    if (live.length < steps.size()) {
      live = new boolean[2 * steps.size()];
    }
    Arrays.fill(live, 0, steps.size(), false);
    int count = 0;
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (live[i] || i == steps.size() - 1) {
        live[i] = true;
        count++;
        List<Integer> inputs = steps.get(i).inputs();
        for (int k = 0; k < inputs.size(); k++) {
          if (inputs.get(k) >= 0) {
            live[inputs.get(k)] = true;
          }
        }
      }
    }
    return count;
  }

  boolean has(int step) {
    return live[step];
  }
}
