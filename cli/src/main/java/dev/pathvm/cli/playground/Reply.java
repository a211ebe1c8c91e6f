package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.cli.Json;
import dev.pathvm.cli.JsonTree;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;

/** A response's type, body and further headers. */
record Reply(String type, ByteBuffer body, Map<String, String> headers) {
  static final String BYTES = "application/octet-stream";

  /** Browsers refuse a response whose headers are very long. */
  private static final int LONGEST_WARNINGS = 2000;

  Reply(String type, byte[] body) {
    this(type, ByteBuffer.wrap(body), Map.of());
  }

  /** A file, with what its format lost as form-encoded lines in a header. */
  static Reply file(byte[] body, Collection<String> warnings) {
    String lines = String.join("\n", warnings);
    String told =
        lines.length() > LONGEST_WARNINGS ? lines.substring(0, LONGEST_WARNINGS) + "…" : lines;
    return new Reply(
        BYTES, ByteBuffer.wrap(body), Map.of("PathVM-Warnings", URLEncoder.encode(told, UTF_8)));
  }

  /** A JSON object with the given members. */
  static Reply object(Json.Content members) throws IOException {
    return new Reply("application/json", json(members));
  }

  static Reply object(Map<String, ?> members) throws IOException {
    return object(json -> write(json, members));
  }

  static void write(JsonGenerator json, Map<String, ?> members) throws IOException {
    for (Map.Entry<String, ?> member : members.entrySet()) {
      json.writeFieldName(member.getKey());
      JsonTree.write(json, member.getValue());
    }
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
