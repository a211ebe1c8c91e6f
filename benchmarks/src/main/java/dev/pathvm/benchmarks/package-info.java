/**
 * JMH benchmarks. Run them from the project's root; {@code docs/performance.md} has the commands.
 */
@NullMarked
package dev.pathvm.benchmarks;

import org.jspecify.annotations.NullMarked;
