package dev.pathvm.runtime.text;

import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a wording's shaped glyphs: stored with the typeface, shaped before, or shaped now. */
final class ShapingCache {
  /** When the entries weigh this many glyphs, about 8 MB, they are all dropped. */
  private static final int MOST_WEIGHT = 1 << 18;

  private static final int ENTRY_WEIGHT = 8;
  private static final int BUCKETS = 1 << 12;

  /** The typeface is held weakly, so that a renderer keeps no font file alive. */
  private record Entry(
      WeakReference<Typeface> typeface, int hash, ShapedText shaped, @Nullable Entry next) {}

  private @Nullable Entry[] buckets = new Entry[0];
  private int weight;

  /** Returns null if the wording is to be set from pairs. */
  @Nullable ShapedText find(Typeface typeface, Wording wording, boolean ligatures) {
    if (wording.plain && !wording.fixed) {
      return null;
    }
    ShapedText stored = stored(typeface.shaped(), wording, ligatures);
    if (stored != null || (wording.plain && typeface.linked().isEmpty())) {
      return stored;
    }
    FontService service = FontService.find();
    return service == null ? null : shaped(service, typeface, wording, ligatures);
  }

  private static @Nullable ShapedText stored(
      List<ShapedText> sorted, Wording wording, boolean ligatures) {
    int low = 0;
    for (int high = sorted.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (wording.compareTo(sorted.get(middle).text()) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    // A wording is stored at most twice: with ligatures and without.
    for (int i = low; i < Math.min(low + 2, sorted.size()); i++) {
      if (matches(sorted.get(i), wording, ligatures)) {
        return sorted.get(i);
      }
    }
    return null;
  }

  private static boolean matches(ShapedText shaped, Wording wording, boolean ligatures) {
    return shaped.ligatures() == ligatures && wording.compareTo(shaped.text()) == 0;
  }

  @SuppressWarnings("ReferenceEquality") // Elements are compared by identity.
  private ShapedText shaped(
      FontService service, Typeface typeface, Wording wording, boolean ligatures) {
    int hash = System.identityHashCode(typeface);
    for (int i = 0; i < wording.length; i++) {
      hash = 31 * hash + wording.chars[i];
    }
    int bucket = (hash ^ hash >>> 16) & (BUCKETS - 1);
    for (Entry entry = weight == 0 ? null : buckets[bucket]; entry != null; entry = entry.next) {
      if (entry.hash == hash
          && entry.typeface.get() == typeface
          && matches(entry.shaped, wording, ligatures)) {
        return entry.shaped;
      }
    }
    String text = new String(wording.chars, 0, wording.length);
    ShapedText shaped =
        service.shape(typeface.fonts(), text, ligatures ? Shaping.STANDARD : Shaping.SPACED);
    if (weight == 0 || weight > MOST_WEIGHT) {
      buckets = new Entry[BUCKETS];
      weight = 0;
    }
    weight += ENTRY_WEIGHT + shaped.size();
    buckets[bucket] = new Entry(new WeakReference<>(typeface), hash, shaped, buckets[bucket]);
    return shaped;
  }
}
