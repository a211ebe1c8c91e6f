package dev.pathvm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ShapeColumnsTest {
  private static final ParametricShape SHAPE =
      ParametricShape.parse(
          """
          size 8, 8
          param turn = 2 in 0..4
          param spot = (3, 4)
          param ink = #00f
          fill circle(spot, 2) with ink
          output tip = spot + polar(turn, 10 * ink.b + 1)
          """);

  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", "false")
            .config("spark.log.level", "ERROR")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  /** Rows with nulls in each column, in eight partitions of which the later ones are empty. */
  private static Dataset<Row> rows(int count) {
    return spark
        .range(0, 24_000, 1, 8)
        .filter("id < " + count)
        .selectExpr(
            "id",
            "if(id % 3 = 0, null, id / 1000) as Turn",
            "if(id % 5 = 0, null, cast(id % 7 as int)) as spot_y",
            "if(id % 2 = 0, null, '#ff0033') as ink");
  }

  private static ShapeInstance local(long id) {
    ShapeInstance instance = SHAPE.newInstance();
    instance.set(SHAPE.parameter("turn"), id % 3 == 0 ? 2 : (float) ((double) id / 1000));
    instance.set(SHAPE.parameter("spot"), 3, id % 5 == 0 ? 4 : (float) (id % 7));
    instance.setColour(SHAPE.parameter("ink"), id % 2 == 0 ? 0xff0000ff : 0xffff0033);
    return instance;
  }

  @Test
  void outputsEqualTheLocalEngine() {
    Output tip = SHAPE.output("tip");
    assertThat(
            ShapeColumns.withOutputs(rows(5000), SHAPE)
                .select("id", "`tip.x`", "`tip.y`")
                .collectAsList())
        .hasSize(5000)
        .allSatisfy(
            row -> {
              ShapeInstance expected = local(row.getLong(0));
              assertThat(List.of(row.getFloat(1), row.getFloat(2)))
                  .containsExactly(expected.x(tip), expected.y(tip));
            });
    assertThat(ShapeColumns.withOutputs(rows(0), SHAPE).collectAsList()).isEmpty();
  }

  @Test
  void picturesEqualTheLocalRenderer() {
    assertThat(ShapeColumns.withPng(rows(12), SHAPE, "png", 8, 8).collectAsList())
        .hasSize(12)
        .allSatisfy(
            row -> {
              Raster expected = new Raster(8, 8);
              new Renderer().draw(local(row.getLong(0)), expected);
              assertThat((byte[]) row.get(4)).isEqualTo(Png.encode(expected));
            });
  }

  @Test
  void mistakesAreFoundOnTheDriver() {
    assertThatThrownBy(() -> ShapeColumns.withOutputs(rows(1).select("id"), SHAPE))
        .hasMessageContaining("no column matches");
    assertThatThrownBy(() -> ShapeColumns.withOutputs(rows(1).selectExpr("'1' as turn"), SHAPE))
        .hasMessageContaining("cast it to float");
    assertThatThrownBy(() -> ShapeColumns.withPng(rows(1), SHAPE, "id", 8, 8))
        .hasMessageContaining("already has a column");
  }

  @Test
  void anExecutorLoadsAProgramOnce() {
    assertThat(new Bindings(SHAPE, rows(1).schema()).shape())
        .isSameAs(new Bindings(SHAPE, rows(2).schema()).shape());
  }
}
