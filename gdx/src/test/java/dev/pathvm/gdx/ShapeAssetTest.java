package dev.pathvm.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.files.FileHandle;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapeAssetTest {
  private static final String SOURCE =
      """
      import "lib/parts.shape"
      param set = 1 in 0..9
      param left = 1 in 0..9
      param lift = 0 in 0..9
      output sum = base + set
      state down
      state up { lift = 5 }
      """;

  @TempDir File folder;

  private void save(String name, String text) {
    FileHandle file = new FileHandle(folder).child(name);
    long before = file.lastModified();
    file.writeString(text, false);
    assertThat(file.file().setLastModified(before + 5000)).isTrue();
  }

  private static List<Float> values(ShapeSprite sprite) {
    ShapeInstance instance = sprite.instance();
    ParametricShape shape = instance.shape();
    return List.of(
        instance.x(shape.output("sum")),
        instance.x(shape.parameter("left")),
        instance.x(shape.parameter("lift")));
  }

  @Test
  void aReloadFollowsImportsKeepsValuesAndStatesAndPassesOverMistakes() {
    save("a.shape", SOURCE);
    save("lib/parts.shape", "let base = 10");
    save("a.presets.json", "{\"big\": {\"set\": 9}}");
    ShapeLoader loader = new ShapeLoader(name -> new FileHandle(folder).child(name));
    AssetManager manager = new AssetManager(loader::resolve, false);
    loader.loadAsync(manager, "a.shape", loader.resolve("a.shape"), null);
    ShapeAsset asset = loader.loadSync(manager, "a.shape", loader.resolve("a.shape"), null);
    manager.dispose();
    assertThat(asset.presets()).containsOnlyKeys("big");
    ShapeSprite sprite = new ShapeSprite(asset).set("set", 3);
    sprite.player().go("up");
    assertThat(asset.reloadIfChanged()).isFalse();

    save("lib/parts.shape", "let base = 20");
    assertThat(asset.reloadIfChanged()).isTrue();
    assertThat(values(sprite)).containsExactly(23f, 1f, 5f);
    for (String broken : List.of("param set =", SOURCE.replace("set", "renamed"))) {
      save("a.shape", broken);
      assertThat(asset.reloadIfChanged()).isFalse();
    }
    save("a.shape", SOURCE.replace("= 1 in", "= 2 in"));
    assertThat(asset.reloadIfChanged()).isTrue();
    assertThat(values(sprite)).containsExactly(23f, 2f, 5f);
    sprite.player().go("down");
    assertThat(values(sprite)).containsExactly(23f, 2f, 0f);
  }
}
