package dev.pathvm.vm;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** A value for each {@link Limit}. Immutable, and safe to share between threads. */
public final class Limits {
  /** The standard limits, which lie well above real use. */
  public static final Limits DEFAULT = new Limits(Map.of());

  private final Map<Limit, Long> changed;

  private Limits(Map<Limit, Long> changed) {
    this.changed = changed;
  }

  /** Returns the greatest amount that {@code limit} allows. */
  public long get(Limit limit) {
    Long value = changed.get(limit);
    return value == null ? limit.standard : value;
  }

  /** Returns a copy in which {@code limit} has the given positive value. */
  public Limits with(Limit limit, long value) {
    if (value < 1) {
      throw new IllegalArgumentException("the " + limit + " limit must be positive: " + value);
    }
    Map<Limit, Long> copy = new EnumMap<>(Limit.class);
    copy.putAll(changed);
    copy.put(limit, value);
    return new Limits(copy);
  }

  /**
   * Refuses an amount above a limit.
   *
   * @param what the thing measured, for the message: "the file", "the lines table"
   * @throws LimitException if {@code amount} is above the limit
   */
  public void check(Limit limit, long amount, String what) {
    if (amount > get(limit)) {
      throw new LimitException(
          limit,
          String.format(
              Locale.ROOT,
              "%s needs more than %,d %s (the %s limit)",
              what,
              get(limit),
              limit.unit,
              limit));
    }
  }
}
