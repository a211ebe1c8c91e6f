package dev.pathvm.cli.playground;

import dev.pathvm.cli.JsonTree;
import java.util.Map;

/** The JSON body of a request. A member that is missing or of the wrong type is refused. */
record Request(Map<String, Object> members) {
  boolean has(String name) {
    return members.containsKey(name);
  }

  String text(String name) {
    return get(name, String.class);
  }

  double number(String name) {
    return get(name, Number.class).doubleValue();
  }

  boolean flag(String name) {
    return has(name) && get(name, Boolean.class);
  }

  Map<String, Object> values() {
    return JsonTree.object(members.get("values"), "values");
  }

  private <T> T get(String name, Class<T> type) {
    Object member = members.get(name);
    if (!type.isInstance(member)) {
      throw new Refusal(400, "the request lacks " + name);
    }
    return type.cast(member);
  }
}
