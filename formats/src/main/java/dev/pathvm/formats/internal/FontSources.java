package dev.pathvm.formats.internal;

import dev.pathvm.vm.text.FontLookup;
import dev.pathvm.vm.text.FontService;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an imported file's font families are looked up: some folders, then those of {@code
 * PATHVM_FONTS}. They are searched once, on first use. Safe to share between threads.
 */
public final class FontSources {
  /** No folders but those of {@code PATHVM_FONTS}. */
  public static final FontSources NONE = new FontSources(List.of());

  private final List<String> folders;
  private @Nullable FontLookup lookup;

  public FontSources(List<String> folders) {
    this.folders = List.copyOf(folders);
  }

  /** The fonts, or null where the {@code fonts} module is absent. */
  public synchronized @Nullable FontLookup lookup() {
    FontService service = FontService.find();
    if (lookup == null && service != null) {
      lookup = service.lookup(folders);
    }
    return lookup;
  }
}
