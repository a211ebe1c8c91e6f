package dev.pathvm.vm.scene;

/** Where in a source something was written. It is for messages and editors, and is not stored. */
public interface Origin {
  /** For what has no source. */
  Origin UNKNOWN = () -> "";

  /** Such as {@code file:line:column}; empty if it is not known. */
  String place();

  /**
   * The built-in function that was called there, if a value is made inside one; otherwise empty.
   */
  default String function() {
    return "";
  }
}
