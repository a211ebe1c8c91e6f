package dev.pathvm.language.print;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.pvm.PvmWriter;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rectangle;
import dev.pathvm.vm.scene.Rewriter;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Embedding;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.Repertoire;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** Writes bitmaps and fonts into the text, each as a small {@code .pvm} in Base64. */
final class Embedded {
  /** Stand for the default fonts, which need no data. Compared by identity. */
  static final Typeface REGULAR = Typeface.of(List.of());

  static final Typeface BOLD = Typeface.of(List.of());

  private Embedded() {}

  /** The same model, with stand-ins for the default fonts, and the glyphs of all others stored. */
  static Model withStoredFonts(Model model, Limits limits) {
    Node scene =
        new Rewriter(limits) {
          @Override
          protected Element rewrite(Element element) {
            if (!(element instanceof Typeface face)) {
              return super.rewrite(element);
            }
            return isDefault(face, false) ? REGULAR : isDefault(face, true) ? BOLD : face;
          }
        }.node(model.scene());
    return Embedding.embed(
        new Model(model.code(), model.declarations(), scene, List.of(), limits),
        Repertoire.DEFAULT,
        limits);
  }

  private static boolean isDefault(Typeface face, boolean bold) {
    FontService service = FontService.find();
    if (service == null || face.fonts().isEmpty()) {
      return false;
    }
    List<Font> standard = service.standard(bold);
    List<? extends Font> stored = face.stored();
    return face.linked().isEmpty()
        ? stored.size() == standard.size()
            && !stored.get(0).name().isEmpty()
            && IntStream.range(0, stored.size())
                .allMatch(i -> isCutFrom(stored.get(i), standard.get(i)))
        : face.linked().equals(standard);
  }

  /** A fallback that no character needed is stored without a name. */
  private static boolean isCutFrom(Font subset, Font font) {
    return subset.name().isEmpty()
        || (subset.name().equals(font.name()) && subset.metrics().equals(font.metrics()));
  }

  static String image(Bitmap bitmap, Limits limits) {
    if (bitmap.pixels.length == 1 && bitmap.pixels[0] == 0) {
      return "image()";
    }
    ModelBuilder builder = new ModelBuilder(limits);
    Rectangle frame = new Rectangle(builder.number(0), builder.point(bitmap.width, bitmap.height));
    return "image("
        + data(
            builder,
            Path.EMPTY,
            new Paint.Image(bitmap, "", frame, Paint.Image.Fit.STRETCH, null, true))
        + ")";
  }

  static String font(Typeface face, Limits limits) {
    ModelBuilder builder = new ModelBuilder(limits);
    int zero = builder.number(0);
    int none = Element.NONE;
    Text text =
        new Text(
            TextValue.EMPTY,
            face,
            zero,
            zero,
            Text.Align.LEFT,
            none,
            none,
            none,
            none,
            false,
            false);
    return "font(" + data(builder, text, builder.colour(0)) + ")";
  }

  private static String data(ModelBuilder builder, Path path, Paint paint) {
    byte[] file =
        PvmWriter.write(
            builder.build(new Node.Fill(path, FillRule.NON_ZERO, paint)),
            Repertoire.DEFAULT,
            builder.limits);
    return "\"data:;base64," + Base64.getEncoder().encodeToString(file) + "\"";
  }
}
