package dev.pathvm.vm.scene;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import java.util.ArrayList;
import java.util.List;

/** A whole shape, verified. Deeply immutable, and safe to share between threads. */
public final class Model {
  private final Program code;
  private final List<Declaration> declarations;
  private final Node scene;
  private final List<Origin> origins;
  private final int[] liveSlots;

  /**
   * Verifies the parts, in time linear in their size.
   *
   * @param code the arguments and instructions; its own outputs and drawing are not looked at
   * @param origins those of the first instructions, as far as they are known
   * @throws PathVmException naming what is at fault
   */
  public Model(
      Program code,
      List<Declaration> declarations,
      Node scene,
      List<Origin> origins,
      Limits limits) {
    this.code = code;
    this.declarations = List.copyOf(declarations);
    this.scene = scene;
    this.origins = List.copyOf(origins);
    liveSlots = new SceneVerifier(code, limits).verify(this.declarations, scene);
  }

  /** What the engines run. */
  public Program code() {
    return code;
  }

  public List<Declaration> declarations() {
    return declarations;
  }

  /** The declarations of one kind, in order. */
  public <T extends Declaration> List<T> declared(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (kind.isInstance(declaration)) {
        found.add(kind.cast(declaration));
      }
    }
    return found;
  }

  public Node scene() {
    return scene;
  }

  /** Where an instruction came from. */
  public Origin origin(int instruction) {
    return instruction < origins.size() ? origins.get(instruction) : Origin.UNKNOWN;
  }

  public List<Origin> origins() {
    return origins;
  }

  /**
   * The lanes that the scene and the declarations read, in order, as twice the address plus the
   * lane.
   */
  public int[] liveSlots() {
    return liveSlots.clone();
  }
}
