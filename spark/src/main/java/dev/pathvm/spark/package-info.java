/** Shapes over Spark datasets. Start at {@link dev.pathvm.spark.ShapeColumns}. */
@NullMarked
package dev.pathvm.spark;

import org.jspecify.annotations.NullMarked;
