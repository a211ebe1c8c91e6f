package dev.pathvm.formats.rvg;

/** A point with a depth. */
record Point3(double x, double y, double z) {}
