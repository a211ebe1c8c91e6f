package dev.pathvm.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.testing.ReleasedApi;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
  @Test
  void everyReleasedSignatureStands() throws IOException {
    assertThat(ReleasedApi.stored()).contains(ShapeActor.class.getName());
    assertThat(ReleasedApi.broken(ReleasedApi.stored())).isEmpty();
  }
}
