package dev.pathvm.formats.svg.xml;

import dev.pathvm.vm.internal.Names;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Reports each different fault of a file once, at the place where it is first met. */
public final class Warnings {
  private static final int MOST = 100;

  private final Consumer<String> sink;
  private final Consumer<String> remarks;
  private final Set<String> said = new HashSet<>();

  /** What is lost goes to {@code sink}, and what browsers pass over too goes to {@code remarks}. */
  public Warnings(Consumer<String> sink, Consumer<String> remarks) {
    this.remarks = remarks;
    this.sink = sink;
  }

  /** A fault of the file as a whole. */
  public void add(String message) {
    add("", message, sink);
  }

  public void add(SvgElement element, String message) {
    if (!said.contains(message)) {
      add(element.place(), message, sink);
    }
  }

  public void remark(SvgElement element, String message) {
    if (!said.contains(message)) {
      add(element.place(), message, remarks);
    }
  }

  private void add(String place, String message, Consumer<String> to) {
    if (said.size() <= MOST && said.add(message)) {
      (said.size() <= MOST ? to : sink)
          .accept(
              said.size() <= MOST
                  ? place + message
                  : "it has more than " + MOST + " warnings, and the rest are not shown");
    }
  }

  /** The words for a value that is passed over. */
  public static String invalid(String name, String value) {
    return "the " + name + " " + Names.quote(value) + " is not understood, and is ignored";
  }
}
