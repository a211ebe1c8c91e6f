package dev.pathvm.formats.lottie;

import static dev.pathvm.formats.lottie.Lotties.FILL;
import static dev.pathvm.formats.lottie.Lotties.RED;
import static dev.pathvm.formats.lottie.Lotties.box;
import static dev.pathvm.formats.lottie.Lotties.bytes;
import static dev.pathvm.formats.lottie.Lotties.file;
import static dev.pathvm.formats.lottie.Lotties.fixture;
import static dev.pathvm.formats.lottie.Lotties.frame;
import static dev.pathvm.formats.lottie.Lotties.layers;
import static dev.pathvm.formats.lottie.Lotties.read;
import static dev.pathvm.formats.lottie.Lotties.shapeLayer;
import static dev.pathvm.formats.lottie.Lotties.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LottieMotionTest {
  private static final String DOT = box(-2, -2, 2, 2) + "," + FILL;
  private static final String SLIDER =
      shapeLayer("'ks':{'p':{'k':[{'t':0,'s':[10,50]},{'t':80,'s':[90,50]}]}},", DOT);

  private static ParametricShape moving(String position) {
    return layers(shapeLayer("'ks':{'p':" + position + "},", DOT));
  }

  private static void assertAt(ParametricShape shape, double frame, double x, double y) {
    assertThat(frame(shape, frame).centre())
        .as("frame %s", frame)
        .containsExactly(new double[] {x, y}, within(0.05));
  }

  @Test
  void keyframesOfEitherFormAreEasedAndHeld() {
    String ease = "'o':{'x':0.25,'y':0.1},'i':{'x':[0.25],'y':[1]}";
    for (String keys :
        List.of(
            "{'t':10,'s':[10,10]," + ease + "},{'t':30,'s':[60,10],'h':1},{'t':50,'s':[60,70]}",
            "{'t':10,'s':[10,10],'e':[60,10],"
                + ease
                + "},{'t':30,'s':[60,10],'h':1},{'t':50,'s':[60,70],'e':[60,70]},{'t':60}")) {
      ParametricShape shape = moving("{'k':[" + keys + "]}");
      assertAt(shape, 0, 10, 10);
      assertAt(shape, 20, 10 + 50 * 0.8024, 10);
      assertAt(shape, 49.9, 60, 10);
      assertAt(shape, 99, 60, 70);
    }
  }

  @Test
  void eachDimensionMayGoItsOwnWay() {
    assertAt(
        moving(
            "{'k':[{'t':0,'s':[10,10],'o':{'x':[0,0.25],'y':[0,0.1]},'i':{'x':[1,0.25],'y':[1,1]}},{'t':20,'s':[60,60]}]}"),
        10,
        35,
        50.12);
    assertAt(
        moving("{'s':true,'x':{'k':30},'y':{'k':[{'t':0,'s':[10]},{'t':20,'s':[50]}]}}"),
        5,
        30,
        20);
  }

  @Test
  void aSpatialKeyframeFollowsItsCurveAtAnEvenPace() {
    ParametricShape quarterCircle =
        moving(
            "{'k':[{'t':0,'s':[90,10],'to':[0,44.15],'ti':[44.15,0]},{'t':30,'s':[10,90]},{'t':40,'s':[10,50]}]}");
    assertAt(quarterCircle, 10, 10 + 80 * Math.cos(Math.PI / 6), 50);
    assertAt(quarterCircle, 35, 10, 70);
  }

  @Test
  void aLayerTurnsToFaceItsWay() {
    assertAt(
        layers(
            shapeLayer(
                "'ao':1,'ks':{'p':{'k':[{'t':0,'s':[50,10]},{'t':20,'s':[50,50]}]}},",
                box(8, -2, 12, 2),
                FILL)),
        30,
        50,
        60);
  }

  @Test
  void aParentMovesItsChildEvenWhileHiddenButDoesNotFadeIt() {
    ParametricShape shape =
        layers(
            shapeLayer("'parent':7,'ks':{'p':{'k':[10,0]}},", DOT),
            "{'ty':3,'ind':7,'hd':true,'op':1,'ks':{'p':{'k':[50,50]},'r':{'k':90},'s':{'k':[200,100]},'o':{'k':0}}}");
    assertAt(shape, 50, 50, 70);
    assertThat(frame(shape, 50).area()).isCloseTo(32, within(0.1));
  }

  @Test
  void aPrecompositionIsShiftedStretchedAndRemapped() {
    String assets = "'assets':[{'id':'a','layers':[" + SLIDER + "]}],";
    assertAt(read(file(assets, "{'ty':0,'refId':'a','st':10,'sr':2}")), 50, 30, 50);
    assertAt(read(file(assets, "{'ty':0,'refId':'a','st':90,'sr':-1}")), 60, 40, 50);
    assertAt(
        read(file(assets, "{'ty':0,'refId':'a','tm':{'k':[{'t':0,'s':[8]},{'t':40,'s':[0]}]}}")),
        10,
        70,
        50);
    assertThat(frame(read(file(assets, "{'ty':0,'refId':'a','w':50,'h':50}")), 40).area())
        .isCloseTo(4, within(0.1));
  }

  @Test
  void eachFramesOwnTimeShowsThatFrameAtAnyRate() {
    for (float rate : new float[] {24, 25, 29.97f, 30, 60}) {
      String layers =
          IntStream.range(0, 100)
              .mapToObj(
                  i ->
                      shapeLayer(
                          "'ip':" + (i + 7) + ",'op':" + (i + 8) + ",", box(i, 0, i + 1, 1), FILL))
              .collect(Collectors.joining(","));
      ParametricShape shape =
          read(
              bytes(
                  "{'w':100,'h':100,'fr':" + rate + ",'ip':7,'op':107,'layers':[" + layers + "]}"));
      ShapeInstance instance = shape.newInstance();
      for (int i = 0; i <= 100; i++) {
        instance.set(shape.parameter("time"), i / rate);
        assertThat(new Lotties.Frame(instance).at(Math.min(i, 99), 0))
            .as("frame %d at %s", i, rate)
            .isEqualTo(RED);
      }
    }
  }

  @Test
  void pathsMorphEvenIfTheirLengthsDiffer() {
    ParametricShape shape =
        shapes(
            "{'ty':'sh','closed':true,'ks':{'k':[{'t':0,'s':[{'v':[[0,0],[40,0],[40,40]]}]},{'t':10,'s':[{'v':[[0,0],[40,0],[40,40],[0,40]]}]}]}}",
            FILL);
    assertThat(frame(shape, 0).area()).isCloseTo(800, within(1.0));
    assertThat(frame(shape, 5).area()).isCloseTo(1200, within(1.0));
  }

  @Test
  void bothEnginesDrawTheSame() {
    ParametricShape compiled = read(fixture()).withEngine(Engine.JIT);
    ParametricShape interpreted = compiled.withEngine(Engine.INTERPRETER);
    for (int frame = 0; frame < 20; frame++) {
      assertThat(frame(compiled, frame).pixels).isEqualTo(frame(interpreted, frame).pixels);
    }
  }
}
