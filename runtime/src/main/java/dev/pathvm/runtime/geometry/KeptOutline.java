package dev.pathvm.runtime.geometry;

/**
 * One node's outline, kept until a parameter that it depends on changes. One that changes in every
 * frame does not make it grow, so that makes no garbage.
 */
public final class KeptOutline {
  /** The points that the outlines of one instance may still take. */
  public static final class Budget {
    private long points = 1 << 20;
    private long traced;

    public Budget() {}

    /** How many outlines have been made, rather than found. */
    public long traced() {
      return traced;
    }
  }

  /** Holds the path, before it is widened by a pen. */
  final Box path = new Box();

  /** The view that the outline was cut to. */
  final Box view = new Box();

  final Polygons outline;
  double tolerance;
  boolean measured;
  boolean stored;

  /** Whether it is new, or was last asked for just as it is now. */
  boolean settled = true;

  /** Whether it had changed when it was last traced. */
  private boolean moved;

  private final Budget budget;

  public KeptOutline(Work work, Budget budget) {
    this.budget = budget;
    outline = new Polygons(work);
  }

  /** Notes that the path or the pen has changed. */
  public void forget() {
    measured = false;
    stored = false;
    settled = false;
  }

  /** Keeps an outline if that is worth while, or if it will be {@code wanted} again at once. */
  void offer(Polygons traced, boolean wanted) {
    budget.traced++;
    // What changed twice running will likely change again, and is not worth copying.
    boolean fits = outline.hasRoomFor(traced) && (settled || wanted || !moved);
    if (!fits && (settled || wanted) && traced.points <= budget.points) {
      budget.points -= traced.points - outline.xy.length / 4;
      fits = true;
    }
    if (fits) {
      outline.copy(traced);
    }
    stored = fits;
    moved = !settled;
    settled = true;
  }
}
