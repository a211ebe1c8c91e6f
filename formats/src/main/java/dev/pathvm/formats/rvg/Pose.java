package dev.pathvm.formats.rvg;

import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Matrix;
import java.util.List;
import java.util.function.ToIntFunction;

/** Where the three unit vectors and the origin are seen, as nodes. */
record Pose(ModelBuilder builder, int across, int down, int deep, int origin) {
  static Pose of(ModelBuilder builder, Projection projection) {
    int[] c = projection.columns().stream().mapToInt(p -> builder.point(p.x(), p.y())).toArray();
    return new Pose(builder, c[0], c[1], c[2], c[3]);
  }

  /** The pose whose every part is a mix of that part of others. */
  static Pose mixed(ModelBuilder builder, List<Pose> poses, ToIntFunction<int[]> mix) {
    ToIntFunction<ToIntFunction<Pose>> part =
        column -> mix.applyAsInt(poses.stream().mapToInt(column).toArray());
    return new Pose(
        builder,
        part.applyAsInt(Pose::across),
        part.applyAsInt(Pose::down),
        part.applyAsInt(Pose::deep),
        part.applyAsInt(Pose::origin));
  }

  int point(Vertex vertex) {
    Maths maths = builder.maths;
    int flat = maths.weigh(across, down, builder.point(vertex.x(), vertex.y()));
    int offset = plane(vertex.position().z()).offset();
    return builder.graph.isNumber(offset, 0) ? flat : maths.add(flat, offset);
  }

  /** Where what lies at one depth is seen. */
  Matrix plane(double depth) {
    Maths maths = builder.maths;
    return new Matrix(
        across, down, depth == 0 ? origin : maths.add(origin, maths.times(deep, depth)));
  }
}
