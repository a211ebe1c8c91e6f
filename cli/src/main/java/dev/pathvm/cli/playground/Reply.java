package dev.pathvm.cli.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.cli.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A response's type and body. */
record Reply(String type, ByteBuffer body) {
  /** A JSON object with the given members. */
  static Reply object(Json.Content members) throws IOException {
    return new Reply("application/json", ByteBuffer.wrap(json(members)));
  }

  static byte[] json(Json.Content members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = Json.FACTORY.createGenerator(bytes)) {
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    }
    return bytes.toByteArray();
  }
}
