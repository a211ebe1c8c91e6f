package dev.pathvm.vm.build;

/** How a value gets from one keyframe to the next. {@link Easings} has the named ones. */
public interface Easing {
  /** Stays at one keyframe until the next is reached. */
  Easing HOLD = (maths, share) -> maths.floor(share);

  /** An even pace. */
  Easing LINEAR = (maths, share) -> share;

  /**
   * The share of the way that is done, which may overshoot. It is exactly 0 at 0 and 1 at 1.
   *
   * @param share a number from 0 to 1: the share of the time that has passed
   */
  int apply(Maths maths, int share);
}
