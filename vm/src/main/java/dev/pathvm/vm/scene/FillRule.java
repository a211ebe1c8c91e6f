package dev.pathvm.vm.scene;

/** Which winding numbers are inside a path. */
public enum FillRule {
  NON_ZERO,
  EVEN_ODD
}
