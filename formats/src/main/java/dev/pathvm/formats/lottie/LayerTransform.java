package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Matrix;

/** The transform of a layer, a group or a letter: anchor, scale, skew, rotation, then position. */
record LayerTransform(int anchor, int scale, int skew, int skewAxis, int rotation, int position) {
  static LayerTransform read(Properties properties, JsonValue transform) {
    Maths maths = properties.maths;
    return new LayerTransform(
        properties.point(transform.get("a"), 0),
        maths.divide(properties.point(transform.get("s"), 100), maths.number(100)),
        properties.angle(transform.get("sk")),
        properties.angle(transform.get("sa")),
        properties.angle(transform.get("r").or(transform.get("rz"))),
        properties.point(transform.get("p"), 0));
  }

  /** A layer's own matrix. One in three dimensions is seen from straight ahead, and from afar. */
  static Matrix ofLayer(Properties properties, JsonValue layer) {
    LottieReading animation = properties.animation;
    LeanNodes nodes = animation.nodes;
    JsonValue json = layer.get("ks");
    LayerTransform own = read(properties, json);
    int rotation = own.rotation;
    if (layer.flag("ao")) {
      rotation = nodes.sum(rotation, properties.heading(json.get("p")));
    }
    Matrix tilt = nodes.identity;
    if (layer.flag("ddd")) {
      Maths maths = animation.maths;
      Properties.Vector orientation = properties.new Vector(json.get("or"));
      int aboutX =
          nodes.sum(
              properties.angle(json.get("rx")), maths.times(orientation.number(0), Math.PI / 180));
      int aboutY =
          nodes.sum(
              properties.angle(json.get("ry")), maths.times(orientation.number(1), Math.PI / 180));
      rotation = nodes.sum(rotation, maths.times(orientation.number(2), Math.PI / 180));
      Graph graph = animation.graph;
      if (!graph.isNumber(aboutX, 0)
          || !graph.isNumber(aboutY, 0)
          || properties.hasDepth(json.get("p"))
          || properties.hasDepth(json.get("a"))) {
        animation.warn("a 3D layer is drawn without perspective");
        int x = maths.polar(aboutX, maths.number(1));
        int y = maths.polar(aboutY, maths.number(1));
        int zero = maths.number(0);
        tilt =
            new Matrix(graph.pair(y, maths.multiply(x, y)), graph.pair(zero, graph.swap(x)), zero);
      }
    }
    return new LayerTransform(own.anchor, own.scale, own.skew, own.skewAxis, rotation, own.position)
        .matrix(animation, tilt);
  }

  Matrix matrix(LottieReading animation) {
    return matrix(animation, animation.nodes.identity);
  }

  private Matrix matrix(LottieReading animation, Matrix tilt) {
    LeanNodes nodes = animation.nodes;
    Maths maths = animation.maths;
    Graph graph = animation.graph;
    Matrix linear = nodes.scaling(scale);
    if (!graph.isNumber(skew, 0)) {
      int slant = maths.polar(maths.times(maths.within(skew, -1.5f, 1.5f), -1), maths.number(1));
      int down = graph.pair(maths.divide(graph.swap(slant), slant), maths.number(1));
      Matrix shear = new Matrix(nodes.identity.across(), down, nodes.identity.offset());
      Matrix along =
          nodes.compose(
              nodes.rotation(maths.times(skewAxis, -1)),
              nodes.compose(shear, nodes.rotation(skewAxis)));
      linear = nodes.compose(along, linear);
    }
    linear = nodes.compose(tilt, nodes.compose(nodes.rotation(rotation), linear));
    return nodes.compose(
        nodes.translation(position),
        nodes.compose(linear, nodes.translation(maths.times(anchor, -1))));
  }
}
