package dev.pathvm.benchmarks;

import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A 1280×720 frame of 1,000 labels such as "4711 pts", 12 pixels high, whose numbers all change.
 * Java2D draws the same font: from its cache of glyph bitmaps, and as outlines. It needs system
 * fonts to start.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
public class LabelsBenchmark {
  private static final int LABELS = 1000;

  private final Raster raster = new Raster(1280, 720);
  private final BufferedImage image = new BufferedImage(1280, 720, BufferedImage.TYPE_INT_ARGB_PRE);
  private final Graphics2D graphics = image.createGraphics();
  private final Renderer renderer = new Renderer();
  private final Mesher mesher = new Mesher();
  private final Mesh mesh = new Mesh();
  private ShapeInstance labels;
  private Parameter score;
  private int frame;

  @Setup
  public void load() throws IOException, FontFormatException {
    StringBuilder source = new StringBuilder("size 1280, 720\nparam score = 0 in 0..1000\n");
    for (int i = 0; i < LABELS; i++) {
      source.append(
          "text \"{score + %d:0} pts\" at (%d, %d) size 12 with black\n"
              .formatted(37 * i, x(i), y(i)));
    }
    labels = ParametricShape.parse(source.toString()).newInstance();
    score = labels.shape().parameter("score");
    try (InputStream file =
        ClassLoader.getSystemResourceAsStream("fonts/ttf/Kurinto/KurintoSans-Rg.ttf")) {
      graphics.setFont(Font.createFont(Font.TRUETYPE_FONT, file).deriveFont(12f));
    }
    graphics.setColor(Color.BLACK);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  private static int x(int label) {
    return 4 + label % 20 * 64;
  }

  private static int y(int label) {
    return 12 + label / 20 * 14;
  }

  @Benchmark
  public void draw() {
    labels.set(score, (float) (++frame % 1000));
    raster.clear();
    renderer.draw(labels, raster);
  }

  @Benchmark
  public void mesh() {
    labels.set(score, (float) (++frame % 1000));
    mesh.clear();
    mesher.append(labels, mesh);
  }

  @Benchmark
  public void java2dDrawString() {
    startFrame();
    for (int i = 0; i < LABELS; i++) {
      graphics.drawString(label(i), x(i), y(i));
    }
  }

  @Benchmark
  public void java2dOutlines() {
    startFrame();
    for (int i = 0; i < LABELS; i++) {
      graphics.fill(
          graphics
              .getFont()
              .createGlyphVector(graphics.getFontRenderContext(), label(i))
              .getOutline((float) x(i), (float) y(i)));
    }
  }

  private void startFrame() {
    frame++;
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), 0);
  }

  private String label(int index) {
    return (frame % 1000 + 37 * index) + " pts";
  }
}
