package dev.pathvm.formats.rvg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.github.luben.zstd.Zstd;
import dev.pathvm.formats.Looks;
import dev.pathvm.formats.Rvg;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.rvg.RvgFile.Attribute;
import dev.pathvm.formats.rvg.RvgFile.Bitmap;
import dev.pathvm.formats.rvg.RvgFile.Entry;
import dev.pathvm.formats.rvg.RvgFile.Frame;
import dev.pathvm.formats.rvg.RvgFile.Graphic;
import dev.pathvm.formats.rvg.RvgFile.PathOp;
import dev.pathvm.formats.rvg.RvgFile.Property;
import dev.pathvm.formats.rvg.RvgFile.Transform;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Probe;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RvgTest {
  private static final Frame STILL = frame(Frame.END);
  private static final Property BLACK = new Property(Property.FILL, 0xff000000);
  private static final Property INK = new Property(Property.STROKE, 0xff000000);

  private static <T> List<T> some(Random random, int least, int most, Supplier<T> item) {
    return Stream.generate(item).limit(least + random.nextInt(most - least + 1)).toList();
  }

  private static RvgFile random(long seed) {
    Random r = new Random(seed * 0x9e3779b97f4a7c15L);
    Supplier<Float> number =
        () -> r.nextInt(9) == 0 ? 0 : r.nextFloat() * (r.nextBoolean() ? 1 : 40);
    List<Attribute> attributes =
        some(
            r,
            0,
            3,
            () -> {
              int tag = 1 + r.nextInt(11);
              return tag < 10
                  ? new Attribute(tag, Attribute.SIZES.get(tag))
                  : new Attribute(tag == 10 ? 10 : 16, r.nextInt(3));
            });
    float[] floats = new float[6 * (2 + attributes.stream().mapToInt(Attribute::floats).sum())];
    IntStream.range(0, floats.length).forEach(i -> floats[i] = number.get());
    List<List<PathOp>> groups =
        some(
            r,
            2,
            2,
            () ->
                some(
                    r,
                    1,
                    6,
                    () -> {
                      int tag = 1 + r.nextInt(5);
                      int points = tag == 1 ? 0 : Math.max(1, tag - 2);
                      return new PathOp(tag, some(r, points, points, () -> r.nextInt(6)));
                    }));
    Supplier<Property> property =
        () -> {
          int tag = 1 + r.nextInt(8);
          return new Property(
              tag,
              tag == 3
                  ? Float.floatToIntBits(number.get())
                  : tag < 3 || tag == 6 ? r.nextInt() : r.nextInt(2));
        };
    IntFunction<Frame> frame =
        style ->
            new Frame(
                some(
                    r,
                    0,
                    2,
                    () -> {
                      int tag = 1 + r.nextInt(3);
                      return new Transform(
                          tag, some(r, tag == 3 ? 4 : 3, tag == 3 ? 4 : 3, number));
                    }),
                r.nextInt(3) * 100,
                style,
                style == 3 || style == 4 ? number.get() : 0);
    List<Graphic> graphics =
        some(
            r,
            1,
            2,
            () ->
                new Graphic(
                    32,
                    24,
                    some(r, 0, 3, () -> new Entry(r.nextInt(2), some(r, 0, 4, property))),
                    Stream.concat(
                            some(r, 0, 3, () -> frame.apply(1 + r.nextInt(6))).stream(),
                            Stream.of(frame.apply(0)))
                        .toList()));
    List<Bitmap> bitmaps =
        some(
            r,
            2,
            2,
            () -> {
              byte[] pixels = new byte[8 * r.nextInt(3)];
              r.nextBytes(pixels);
              return new Bitmap(2, pixels.length / 8, ByteBuffer.wrap(pixels));
            });
    return new RvgFile(attributes, FloatBuffer.wrap(floats), groups, graphics, bitmaps);
  }

  @net.jqwik.api.Property(seed = "1", tries = 300)
  void everyRecordSurvivesARoundTripAndIsDrawn(@ForAll long seed) {
    RvgFile file = random(seed);
    byte[] bytes = RvgCodec.write(file);
    assertThat(RvgCodec.read(bytes, Limits.DEFAULT)).isEqualTo(file);
    Looks.assertReadOrRefused(bytes);
  }

  @net.jqwik.api.Property(seed = "2", tries = 600)
  void damageIsRefusedInOurOwnWords(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] records = RvgCodec.records(random(seed));
    records[4 + random.nextInt(records.length - 4)] = (byte) random.nextInt();
    Looks.assertReadOrRefused(records);
    Looks.assertReadOrRefused(Arrays.copyOf(records, 4 + random.nextInt(records.length - 4)));
  }

  @Test
  void aCutAWrongIndexAndABombAreNamed() {
    byte[] whole = RvgCodec.write(random(1));
    assertThatThrownBy(() -> RvgCodec.read(Arrays.copyOf(whole, whole.length - 9), Limits.DEFAULT))
        .hasMessageContaining("cannot be decompressed");
    assertThatThrownBy(() -> square(List.of(), new float[6], List.of(STILL)))
        .hasMessage("test: byte 49: group 0: vertex 3 does not exist; there are 3");
    byte[] bomb = Zstd.compress(new byte[8 << 20]);
    assertThatThrownBy(() -> RvgCodec.read(bomb, Limits.DEFAULT.with(Limit.FILE_BYTES, 1 << 20)))
        .hasMessageContaining("decompressed file needs more than");
  }

  private static Frame frame(int style, Transform... transforms) {
    return new Frame(List.of(transforms), 1000, style, 1);
  }

  private static Transform right(float x) {
    return new Transform(Transform.TRANSLATE, List.of(x, 0f, 0f));
  }

  /**
   * A closed group through four vertices, on a canvas of 100 by 40, with a bitmap of red and blue.
   */
  private static ShapeInstance square(
      List<Attribute> attributes, float[] vertices, List<Frame> frames, Property... properties) {
    List<PathOp> ops =
        new ArrayList<>(
            IntStream.range(0, 4)
                .mapToObj(i -> new PathOp(i == 0 ? PathOp.MOVE : PathOp.LINE, List.of(i)))
                .toList());
    ops.add(new PathOp(PathOp.CLOSE, List.of()));
    RvgFile file =
        new RvgFile(
            attributes,
            FloatBuffer.wrap(vertices),
            List.of(ops),
            List.of(new Graphic(100, 40, List.of(new Entry(0, List.of(properties))), frames)),
            List.of(new Bitmap(2, 1, ByteBuffer.wrap(new byte[] {-1, 0, 0, -1, 0, 0, -1, -1}))));
    return new ShapeReader().read(RvgCodec.write(file), Looks.NAME).newInstance();
  }

  private static ShapeInstance plain(List<Frame> frames, Property... properties) {
    return square(List.of(), new float[] {10, 10, 30, 10, 30, 30, 10, 30}, frames, properties);
  }

  @ParameterizedTest
  @CsvSource({"0, 640", "1, 608", "2, 626.3"})
  void joinsHaveTheirAreas(int join, double area) {
    Property style = new Property(Property.JOIN, join);
    assertThat(
            Looks.area(
                plain(
                    List.of(STILL),
                    INK,
                    style,
                    new Property(Property.WIDTH, Float.floatToIntBits(8)))))
        .isCloseTo(area, within(1.5));
    float[] widths = {10, 10, 8, 30, 10, 8, 30, 30, 8, 10, 30, 8};
    assertThat(
            Looks.area(
                square(
                    List.of(new Attribute(Attribute.WIDTH, 1)),
                    widths,
                    List.of(STILL),
                    INK,
                    style)))
        .isCloseTo(area, within(1.5));
  }

  @Test
  void vertexColoursMultiplyTheFill() {
    float[] alphas = {0, 0, 0, 100, 0, 1, 100, 40, 1, 0, 40, 0};
    ShapeInstance ramp =
        square(
            List.of(new Attribute(Attribute.ALPHA, 1)),
            alphas,
            List.of(STILL),
            new Property(Property.FILL, 0xffff0000));
    assertThat(Looks.at(ramp, 19, 7)).isEqualTo("#ff000032");
  }

  @Test
  void aBitmapThatIsBentShowsNoSeamAndIsWrittenAgain() {
    float[] uvs = {0, 0, 0, 0, 100, 0, 1, 0, 100, 40, 0.8f, 1, 0, 40, 0, 1};
    Property bitmap = new Property(Property.BITMAP, 0);
    ShapeInstance bent =
        square(List.of(new Attribute(Attribute.UV, 2)), uvs, List.of(STILL), bitmap);
    assertThat(Looks.area(bent)).isCloseTo(4000, within(2.0));
    ShapeInstance tiled = plain(List.of(STILL), bitmap);
    ShapeInstance again = new ShapeReader().read(Rvg.encode(tiled), Looks.NAME).newInstance();
    assertThat(Looks.draw(again).pixels()).isEqualTo(Looks.draw(tiled).pixels());
  }

  @Test
  void aBitmapTilesTheCanvasOrFollowsItsCoordinates() {
    Property bitmap = new Property(Property.BITMAP, 0);
    ShapeInstance tiled = plain(List.of(STILL), bitmap);
    assertThat(List.of(Looks.at(tiled, 12, 12), Looks.at(tiled, 13, 20)))
        .containsExactly("#ff0000", "#0000ff");
    float[] uvs = {0, 0, 0, 0, 100, 0, 1, 0, 100, 40, 1, 1, 0, 40, 0, 1};
    ShapeInstance mapped =
        square(List.of(new Attribute(Attribute.UV, 2)), uvs, List.of(STILL), bitmap);
    assertThat(List.of(Looks.at(mapped, 49, 5), Looks.at(mapped, 50, 35)))
        .containsExactly("#ff0000", "#0000ff");
  }

  @Test
  void depthTakesPartInATurnAndIsThenDropped() {
    float[] deep = {0, 10, 0, 0, 10, 20, 0, 30, 20, 0, 30, 0};
    Frame quarter = frame(Frame.END, new Transform(Transform.ROTATE, List.of(0f, 2f, 0f, 0.25f)));
    assertThat(
            Looks.area(
                square(List.of(new Attribute(Attribute.Z, 1)), deep, List.of(quarter), BLACK)))
        .isCloseTo(400, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.25, 10, 30, 400",
    "1, 1, 50, 70, 400",
    "2, 0.25, 20, 40, 400",
    "3, 0.25, 26.37, 46.37, 400",
    "4, 0.25, 13.63, 33.63, 400",
    "5, 0.25, 10, 70, 400",
    "5, 1, 50, 70, 400",
    "6, 0.25, 10, 30, 400",
    "6, 1.5, 10, 70, 800",
    "2, 9, 50, 70, 400"
  })
  void eachStyleGetsFromOneFrameToTheNext(
      int style, float time, float left, float right, double area) {
    ShapeInstance moving = plain(List.of(frame(style), frame(Frame.END, right(40))), BLACK);
    moving.set(moving.shape().parameter("time"), time);
    float[] bounds = new float[4];
    new Probe().bounds(moving, new Placement(), bounds);
    assertThat(new float[] {bounds[0], bounds[2]})
        .containsExactly(new float[] {left, right}, within(0.01f));
    assertThat(Looks.area(moving)).isCloseTo(area, within(2.0));
  }

  @Test
  void aFrameLeftBehindGoesWhenTheNextDoes() {
    ShapeInstance moving =
        plain(List.of(frame(Frame.OVER), frame(1, right(30)), frame(Frame.END, right(60))), BLACK);
    moving.set(moving.shape().parameter("time"), 1.5f);
    assertThat(Looks.area(moving)).isEqualTo(800);
    moving.set(moving.shape().parameter("time"), 2);
    assertThat(Looks.area(moving)).isEqualTo(400);
  }
}
