package dev.pathvm.runtime.solve;

/** How far some values are from a solution. */
public interface Residuals {
  int count();

  /** Works out each residual, scaled so that one within ±1 is on target. Any may be NaN. */
  void evaluate(double[] values, double[] into);
}
