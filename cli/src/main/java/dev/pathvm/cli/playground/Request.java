package dev.pathvm.cli.playground;

import dev.pathvm.cli.JsonTree;
import java.util.List;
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

  Request object(String name) {
    return new Request(JsonTree.object(members.get(name), name));
  }

  List<Request> objects(String name) {
    List<?> items = get(name, List.class);
    return items.stream().map(item -> new Request(JsonTree.object(item, name))).toList();
  }

  Map<String, Object> values() {
    return object("values").members;
  }

  private <T> T get(String name, Class<T> type) {
    Object member = members.get(name);
    if (!type.isInstance(member)) {
      throw new Refusal(400, "the request lacks " + name);
    }
    return type.cast(member);
  }
}
