package dev.pathvm.vm.pvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.testing.RandomScenes;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rectangle;
import dev.pathvm.vm.text.Repertoire;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PvmTest {
  private static byte[] write(Model model) {
    return PvmWriter.write(model, Repertoire.DEFAULT, Limits.DEFAULT);
  }

  private static Model read(byte[] bytes) {
    return PvmReader.read(bytes, Limits.DEFAULT);
  }

  /** Gives changed bytes a right checksum, so that the checks behind it are reached. */
  private static byte[] sealed(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue()).array();
  }

  private static Model picture(Bitmap bitmap) {
    ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
    Rectangle frame = new Rectangle(builder.number(0), builder.pointParameter("size", 9, 9));
    Paint image = new Paint.Image(bitmap, "", frame, Paint.Image.Fit.COVER, null, true);
    return builder.build(new Node.Fill(Path.EMPTY, FillRule.EVEN_ODD, image));
  }

  private static int[] pixels(Model model) {
    return ((Paint.Image) ((Node.Fill) model.scene()).paint()).bitmap().pixels;
  }

  @Property(seed = "1", tries = 100)
  void aSceneComesBackFieldForField(@ForAll long seed) {
    Model model = RandomScenes.of(new Random(seed));
    Model again = read(write(model));
    assertThat(again.code()).isEqualTo(model.code());
    assertThat(again.declarations()).isEqualTo(model.declarations());
    assertThat(again.scene().toString().replaceAll("Bitmap@\\w+", ""))
        .isEqualTo(model.scene().toString().replaceAll("Bitmap@\\w+", ""));
    assertThat(write(again)).isEqualTo(write(model));
  }

  @Property(seed = "2", tries = 600)
  void damageBehindARightChecksumIsReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = write(RandomScenes.of(new Random(seed % 16)));
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      bytes[12 + random.nextInt(bytes.length - 16)] =
          (byte) (random.nextInt() >> random.nextInt(32));
    }
    try {
      byte[] again = write(read(sealed(bytes)));
      assertThat(write(read(again))).isEqualTo(again);
    } catch (PathVmException e) {
      assertThat(e.getMessage()).matches("(?s)(byte \\d+|the section).*");
    }
  }

  @Test
  void everyFlippedBitAndEveryCutIsRefused() {
    byte[] bytes = write(picture(Bitmap.EMPTY));
    for (int i = 0; i < 8 * bytes.length; i++) {
      byte[] flipped = bytes.clone();
      flipped[i / 8] ^= (byte) (1 << (i % 8));
      byte[] cut = Arrays.copyOf(bytes, i / 8);
      assertThatThrownBy(() -> read(flipped))
          .hasMessageMatching("byte \\d+: .*(damaged|not a .pvm).*");
      assertThatThrownBy(() -> read(cut))
          .hasMessageMatching("byte \\d+: .*(cut short|not a .pvm).*");
    }
  }

  @Test
  void aLaterVersionIsNamed() {
    byte[] later = ByteBuffer.wrap(write(picture(Bitmap.EMPTY))).putInt(8, 2).array();
    assertThatThrownBy(() -> read(later)).hasMessageContaining("version 2");
    assertThatThrownBy(() -> read(sealed(later)))
        .hasMessage(
            "byte 8: the file has version 2 of .pvm, and this PathVM reads version 1; a later PathVM is needed");
  }

  @Test
  void onlyASectionInLowerCaseMayBeUnknown() {
    byte[] bytes = write(picture(Bitmap.EMPTY));
    ByteBuffer longer = ByteBuffer.wrap(Arrays.copyOf(bytes, bytes.length + 9));
    longer.putInt(bytes.length - 4, 0x6e6f7465).putInt(bytes.length, 1);
    assertThat(pixels(read(sealed(longer.array())))).containsExactly(0);
    assertThatThrownBy(() -> read(sealed(longer.put(bytes.length - 4, (byte) 'N').array())))
        .hasMessageContaining("no section 'Note'");
  }

  @Test
  void bitmapsAreCompressedAndCountAgainstTheLimit() {
    int[] ramp = IntStream.range(0, 1 << 16).map(i -> 0xff000000 | i).toArray();
    byte[] bytes = write(picture(new Bitmap(256, 256, ramp)));
    assertThat(bytes.length).isLessThan(2000);
    assertThat(pixels(read(bytes))).isEqualTo(ramp);
    Limits small = Limits.DEFAULT.with(Limit.FILE_BYTES, 100_000);
    byte[] blank = write(picture(new Bitmap(256, 256, new int[1 << 16])));
    for (byte[] file : List.of(bytes, blank)) {
      assertThatThrownBy(() -> PvmReader.read(file, small)).hasMessageContaining("file-bytes");
    }
  }

  @Test
  void whatIsSharedStaysShared() {
    Path path = Path.EMPTY;
    for (int i = 0; i < 80; i++) {
      path = new Path.Joined(List.of(path, path));
    }
    Model model =
        new ModelBuilder(Limits.DEFAULT).build(new Node.TouchArea(path, FillRule.NON_ZERO));
    assertThat(write(read(write(model))).length).isLessThan(500);
  }
}
