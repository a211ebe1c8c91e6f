package dev.pathvm.runtime.geometry;

/** Gives each path its outline. */
public final class Tracer extends OldTracer {
  /** Creates a tracer with empty buffers. */
  public Tracer() {}
}
