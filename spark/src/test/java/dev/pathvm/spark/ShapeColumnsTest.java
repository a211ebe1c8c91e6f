package dev.pathvm.spark;

import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.testing.ReleasedApi;
import java.io.IOException;
import java.util.HexFormat;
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
    assertThat(new ShippedShape(SHAPE, "").shape()).isSameAs(new ShippedShape(SHAPE, "").shape());
  }

  @Test
  void columnsBindAsOnTheCommandLine() {
    Dataset<Row> given =
        spark.sql("select 0 as TURN, 7 as `Spot X`, 9.5 as `spot-y`, ' ' as ink, null as size_x");
    Row row = ShapeColumns.withOutputs(given, SHAPE).first();
    assertThat(List.of(row.getFloat(5), row.getFloat(6))).containsExactly(18f, 9.5f);
    assertThatThrownBy(() -> ShapeColumns.withOutputs(spark.sql("select 1 as spot"), SHAPE))
        .hasMessageContaining("'spot' is a point");
    assertThatThrownBy(
            () -> ShapeColumns.withOutputs(spark.sql("select 1 as spot_x, 2 as SpotX"), SHAPE))
        .hasMessageContaining("given twice");
  }

  @Test
  void aResultCanBeFedBackIn() {
    Dataset<Row> first = ShapeColumns.withOutputs(rows(20), SHAPE);
    Dataset<Row> again = ShapeColumns.withOutputs(first.withColumn("tip.x", lit(-1f)), SHAPE);
    assertThat(again.columns()).isEqualTo(first.columns());
    assertThat(again.collectAsList()).isEqualTo(first.collectAsList());
  }

  @Test
  void everyReleasedSignatureStands() throws IOException {
    List<String> listing = ReleasedApi.stored();
    assertThat(listing).contains(ShapeColumns.class.getName());
    assertThat(ReleasedApi.broken(listing)).isEmpty();
  }

  @Test
  void bindsAndGivesTypedColumns() throws IOException {
    ParametricShape card =
        ParametricShape.parse(
"""
size 8, 8
param foil = false
param rarity = "common" in ["common", "rare"]
param name = "-"
param art = image()
fill rectangle((0, 0), size) with stretch(art, (0, 0), size)
text name at (0, 7) size 8 with black
output price = [1, 5][rarity]
output shiny = foil
output ink = if foil then #ff0000 else #0000ff
""");
    Raster red = new Raster(1, 1);
    red.fill(0xffff0000);
    Dataset<Row> rows =
        spark.sql(
            "select true as foil, 'RARE' as rarity, '雷' as name, X'"
                + HexFormat.of().formatHex(Png.encode(red))
                + "' as art");
    Row result = ShapeColumns.withTypedOutputs(rows, card).select("price", "shiny", "ink").first();
    assertThat(List.of(result.get(0), result.get(1), result.get(2)))
        .containsExactly(5f, true, "#ff0000");
    ShapeInstance expected = card.newInstance();
    expected.setText(card.parameter("name"), "雷");
    expected.setImage(card.parameter("art"), red);
    Raster picture = new Raster(8, 8);
    new Renderer().draw(expected, picture);
    assertThat(ShapeColumns.withPng(rows, card, "png", 8, 8).first().<byte[]>getAs("png"))
        .isEqualTo(Png.encode(picture));
  }
}
