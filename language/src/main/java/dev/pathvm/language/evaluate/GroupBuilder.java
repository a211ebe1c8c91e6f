package dev.pathvm.language.evaluate;

import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;

/** Gathers the nodes of one block. Neighbours with one gate are switched together. */
final class GroupBuilder {
  private final int ownGate;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> run = new ArrayList<>();
  private int runGate;

  /** Starts a block that is itself switched by a gate. */
  GroupBuilder(int ownGate) {
    this.ownGate = ownGate;
  }

  void add(Node node, int gate) {
    if (gate != runGate) {
      endRun();
      runGate = gate;
    }
    (gate == ownGate ? nodes : run).add(node);
  }

  private void endRun() {
    if (!run.isEmpty()) {
      nodes.add(new Node.Switched(runGate, Node.of(run)));
      run.clear();
    }
  }

  Node finish() {
    endRun();
    return Node.of(nodes);
  }
}
