package dev.pathvm.vm.text;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Holds the service, so that a shape without text never pays for the search. */
final class InstalledFonts {
  static final @Nullable FontService SERVICE = load();

  private InstalledFonts() {}

  private static @Nullable FontService load() {
    java.util.Iterator<FontService> found =
        ServiceLoader.load(FontService.class, FontService.class.getClassLoader()).iterator();
    return found.hasNext() ? found.next() : null;
  }
}
