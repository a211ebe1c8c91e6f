package dev.pathvm.formats.lottie;

import static dev.pathvm.formats.lottie.Lotties.BLUE;
import static dev.pathvm.formats.lottie.Lotties.FILL;
import static dev.pathvm.formats.lottie.Lotties.RED;
import static dev.pathvm.formats.lottie.Lotties.STROKE;
import static dev.pathvm.formats.lottie.Lotties.box;
import static dev.pathvm.formats.lottie.Lotties.boxPath;
import static dev.pathvm.formats.lottie.Lotties.file;
import static dev.pathvm.formats.lottie.Lotties.frame;
import static dev.pathvm.formats.lottie.Lotties.layers;
import static dev.pathvm.formats.lottie.Lotties.read;
import static dev.pathvm.formats.lottie.Lotties.shapeLayer;
import static dev.pathvm.formats.lottie.Lotties.shapes;
import static dev.pathvm.formats.lottie.Lotties.solid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.runtime.ParametricShape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LottieDrawingTest {
  private static final String TWO_LINES =
      "{'ty':'gr','it':[{'ty':'sh','ks':{'k':{'v':[[0,10],[20,10]]}}},"
          + STROKE
          + "]},"
          + "{'ty':'gr','it':[{'ty':'sh','ks':{'k':{'v':[[0,30],[30,30]]}}},"
          + STROKE
          + ",{'ty':'tr','s':{'k':[200,100]}}]}";

  private static void assertArea(ParametricShape shape, double frame, double area) {
    assertThat(frame(shape, frame).area()).isCloseTo(area, within(0.2 + area / 200));
  }

  @Test
  void primitivesHaveTheirAreas() {
    String middle = "'p':{'k':[50,50]},";
    assertArea(shapes("{'ty':'el'," + middle + "'s':{'k':[80,40]}}", FILL), 0, 800 * Math.PI);
    assertArea(
        shapes("{'ty':'rc'," + middle + "'s':{'k':[80,40]},'r':{'k':99}}", FILL),
        0,
        1600 + 400 * Math.PI);
    assertArea(
        shapes(box(10, 10, 90, 50), "{'ty':'rd','r':{'k':10}}", FILL), 0, 2800 + 100 * Math.PI);
    assertArea(
        shapes("{'ty':'sr'," + middle + "'pt':{'k':6},'or':{'k':40},'ir':{'k':20}}", FILL),
        0,
        2400);
    ParametricShape polygon =
        shapes(
            "{'ty':'sr','sy':2,"
                + middle
                + "'pt':{'k':[{'t':0,'s':[4]},{'t':8,'s':[12]}]},'or':{'k':40}}",
            FILL);
    assertArea(polygon, 0.5, 3200);
    assertArea(polygon, 8, 4800);
  }

  @Test
  void aStylePaintsWhatIsBeforeItAndTheFirstIsOnTop() {
    Lotties.Frame frame =
        frame(
            shapes(
                "{'ty':'gr','it':["
                    + box(0, 0, 20, 20)
                    + ",{'ty':'tr','p':{'k':[10,10]},'s':{'k':[300,300]}}]}",
                STROKE,
                FILL,
                box(80, 80, 90, 90)),
            0);
    assertThat(new int[] {frame.at(10, 40), frame.at(11, 40), frame.at(85, 85)})
        .containsExactly(BLUE, RED, 0);
  }

  @Test
  void aTrimCutsEachShapeOrAllInTurn() {
    Lotties.Frame each = frame(shapes(TWO_LINES, "{'ty':'tm','s':{'k':50},'e':{'k':0}}"), 0);
    assertThat(new int[] {each.at(9, 10), each.at(10, 10), each.at(29, 30), each.at(30, 30)})
        .containsExactly(BLUE, 0, BLUE, 0);
    Lotties.Frame inTurn =
        frame(shapes(TWO_LINES, "{'ty':'tm','m':2,'e':{'k':75},'o':{'k':-180}}"), 0);
    assertThat(
            new int[] {inTurn.at(19, 10), inTurn.at(19, 30), inTurn.at(20, 30), inTurn.at(59, 30)})
        .containsExactly(BLUE, 0, BLUE, BLUE);
    assertArea(shapes(TWO_LINES, "{'ty':'tm','m':2,'e':{'k':75},'o':{'k':270}}"), 0, 120);
  }

  @Test
  void mergedPathsAreBooleans() {
    double[] areas = {700, 700, 300, 100, 600};
    for (int mode = 1; mode <= 5; mode++) {
      assertArea(
          shapes(
              box(0, 0, 20, 20),
              STROKE,
              box(10, 10, 30, 30),
              "{'ty':'mm','mm':" + mode + "}",
              FILL),
          0,
          areas[mode - 1]);
    }
  }

  @Test
  void aRepeaterCopiesShapesForTheStylesOnEitherSide() {
    String repeater =
        "{'ty':'rp','c':{'k':[{'t':0,'s':[1]},{'t':2,'s':[3]}]},'o':{'k':1},'tr':{'p':{'k':[20,0]},'s':{'k':[100,200]},'eo':{'k':0}}}";
    assertArea(shapes(box(0, 0, 10, 10), repeater, FILL), 0, 200);
    assertArea(shapes(box(0, 0, 10, 10), repeater, FILL), 2, 200 + 400 + 800);
    assertArea(shapes(box(0, 0, 10, 10), FILL, repeater), 3, 200 + 200);
  }

  @Test
  void aGradientsOpacitiesHaveTheirOwnOffsets() {
    for (String stops :
        List.of(
            "[0,1,0,0, 1,0,0,1, 0.5,1, 0.9,0]",
            "[{'t':0,'s':[0,1,0,0, 0.5,0,0,1, 0.6,1, 0.8,0]},{'t':2,'s':[0,1,0,0, 1.5,0,0,1, 0.4,1, 1,0]}]")) {
      Lotties.Frame frame =
          frame(
              shapes(
                  box(0, 0, 100, 100),
                  "{'ty':'gf','s':{'k':[0.5,0]},'e':{'k':[100.5,0]},'g':{'p':2,'k':{'k':"
                      + stops
                      + "}}}"),
              1);
      assertThat(frame.at(25, 0) & 255).isCloseTo(64, within(2));
      assertThat(frame.alpha(70, 0)).isCloseTo(128, within(2));
      assertThat(frame.at(70, 0) & 255).isCloseTo(89, within(2));
    }
  }

  @Test
  void masksCombineInOrder() {
    Map<String, Integer> areas =
        Map.of(
            "'mode':'a'",
            700,
            "'mode':'s'",
            300,
            "'mode':'i'",
            100,
            "'mode':'f'",
            600,
            "'mode':'n'",
            400,
            "'mode':'a','inv':true",
            9700,
            "'mode':'s','inv':true",
            100,
            "'mode':'s','o':{'k':50}",
            350,
            "'mode':'i','x':{'k':-2}",
            64);
    areas.forEach(
        (second, area) ->
            assertArea(
                layers(
                    solid(
                        "'masksProperties':[{'mode':'a','pt':"
                            + boxPath(0, 0, 20, 20)
                            + "},{"
                            + second
                            + ",'pt':"
                            + boxPath(10, 10, 30, 30)
                            + "}],")),
                0,
                area));
    assertArea(
        layers(solid("'masksProperties':[{'mode':'s','pt':" + boxPath(0, 0, 20, 20) + "}],")),
        0,
        9600);
  }

  @Test
  void mattesGoByAlphaOrLumaDuringTheirOwnTime() {
    String matte = shapeLayer("'td':1,'ind':4,'op':10,", box(0, 0, 50, 20), FILL);
    double[] areas = {1000, 9000, 212.6, 9787.4};
    for (int mode = 1; mode <= 4; mode++) {
      assertArea(layers(matte, solid("'tt':" + mode + ",")), 0, areas[mode - 1]);
      assertArea(layers(solid("'tp':4,'tt':" + mode + ","), matte), 10, mode % 2 == 0 ? 10_000 : 0);
    }
  }

  private static Lotties.Frame withEffect(int type, Object... values) {
    String controls =
        Arrays.stream(values).map(v -> "{'v':{'k':" + v + "}}").collect(Collectors.joining(","));
    return frame(
        layers(
            shapeLayer(
                "'ef':[{'ty':" + type + ",'ef':[" + controls + "]}],", box(30, 30, 60, 60), FILL)),
        0);
  }

  @Test
  void effectsRecolourBlurAndCastShadows() {
    assertThat(withEffect(21, 0, 0, "[0,0,1,1]", 0, 0, 0, 1).at(40, 40)).isEqualTo(BLUE);
    assertThat(withEffect(20, "[0,0,0]", "[0,1,0]", 100).at(40, 40)).isEqualTo(0xff003600);
    assertThat(withEffect(25, "[0,0,1]", 255, 90, 20, 0).at(75, 40)).isEqualTo(BLUE);
    Lotties.Frame across = withEffect(29, 10, 2);
    assertThat(across.alpha(62, 45)).isCloseTo(52, within(6));
    assertThat(across.alpha(45, 62)).isZero();
  }

  @Test
  void blendModesReachTheLayersBeneath() {
    assertThat(frame(layers("{'ty':1,'bm':2,'sw':9,'sh':9,'sc':'#0000ff'}", solid("")), 0).at(4, 4))
        .isEqualTo(0xffff00ff);
  }

  private static ParametricShape text(String document, String animators) {
    String font =
        "'fonts':{'list':[{'fName':'B','fFamily':'B','fStyle':'R','ascent':100}]},"
            + "'chars':[{'ch':'x','fFamily':'B','style':'R','w':100,'data':{'shapes':["
            + box(0, -100, 100, 0)
            + "]}},"
            + "{'ch':' ','fFamily':'B','style':'R','w':100}],";
    return read(
        file(
            font,
            "{'ty':5,'ks':{'p':{'k':[50,50]}},'t':{'a':["
                + animators
                + "],'d':{'k':[{'t':0,'s':{'f':'B','s':10,'lh':20,'fc':[1,0,0],"
                + document
                + "}}]}}}"));
  }

  @Test
  void aLoneClosedVertexIsADot() {
    assertArea(
        shapes("{'ty':'sh','ks':{'k':{'c':true,'v':[[50,50]]}}}", "{'ty':'st','w':{'k':40}}"),
        0,
        400 * Math.PI);
  }

  @Test
  void textIsSetFromItsOwnGlyphs() {
    assertThat(frame(text("'t':'xx\\rxx','j':1,'tr':1000", ""), 0).centre())
        .containsExactly(new double[] {35, 55}, within(0.05));
    assertThat(frame(text("'t':'xx xx','j':2,'sz':[40,99],'ps':[-20,0]", ""), 0).centre())
        .containsExactly(new double[] {50, 65}, within(0.05));
    ParametricShape typed =
        text(
            "'t':'xxxx'",
            "{'s':{'s':{'k':[{'t':0,'s':[0]},{'t':8,'s':[100]}]}},'a':{'o':{'k':0}}}");
    assertArea(typed, 0, 0);
    assertArea(typed, 5, 250);
  }
}
