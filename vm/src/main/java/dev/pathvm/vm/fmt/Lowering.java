package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.build.Inliner;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Origin;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one way down, from a model to plain FMT of layout 1. Parameters stay live wherever FMT can
 * say the thing; what is frozen at their defaults, or lost, is named.
 */
public final class Lowering {
  /**
   * A program, and where its parts came from.
   *
   * @param instructions an origin for each instruction
   * @param steps an origin for each rendering step
   */
  public record Result(Program program, List<Origin> instructions, List<Origin> steps) {}

  private final LoweringState session;
  private final Tables tables;

  /** With nodes for addresses. */
  private final List<Program.Output> outputs = new ArrayList<>();

  private Lowering(Limits limits, Consumer<String> losses) {
    session = new LoweringState(limits, losses);
    tables = new Tables(session);
  }

  /**
   * Lowers a model.
   *
   * @param freezer works out what needs geometry; without one, that is refused
   * @param losses is told once of each kind of thing that is frozen or lost
   * @throws PathVmException if it passes a limit, or needs a freezer that it lacks
   */
  public static Result lower(
      Model model, Limits limits, @Nullable Freezer freezer, Consumer<String> losses) {
    Lowering lowering = new Lowering(limits, losses);
    LoweringState session = lowering.session;
    Inliner inliner = Inliner.withParameters(session.builder, model);
    model.declarations().forEach(declaration -> lowering.declare(declaration, inliner));
    new NodeLowering(session, new Freezing(session, model, freezer), lowering.tables)
        .lower(
            inliner.node(model.scene()),
            new Surroundings(
                session.identity, session.maths.always, session.maths.number(1), null));
    return lowering.emit();
  }

  private void declare(Declaration declaration, Inliner inliner) {
    Losses losses = session.losses;
    if (declaration instanceof Declaration.Output output) {
      List<Integer> nodes = inliner.pairs(output.addresses());
      for (int i = 0; i < nodes.size(); i++) {
        String half = nodes.size() == 1 ? "" : i == 0 ? "-rg" : "-ba";
        outputs.add(new Program.Output(output.name() + half, nodes.get(i)));
      }
    } else if (declaration instanceof Declaration.Parameter parameter) {
      if (parameter.arguments().isEmpty()) {
        losses.lost(
            "text or image parameters", Names.quote(parameter.name()) + " keeps its present value");
      } else if (parameter.step() > 0
          || parameter.type() == Declaration.Type.SWITCH
          || parameter.type() == Declaration.Type.CHOICE) {
        losses.lost("switches, choices or steps", "such parameters become plain numbers");
      }
    } else if (declaration instanceof Declaration.Handle) {
      losses.lost("handles", "they are left out");
    } else if (declaration instanceof Declaration.State
        || declaration instanceof Declaration.Transition) {
      losses.lost("states", "they and their transitions are left out");
    } else if (declaration instanceof Declaration.Unit) {
      losses.lost("units", "the size on paper is left out");
    } else {
      losses.lost("animation clips or frame rate", "they are left out");
    }
  }

  /** The builder keeps and places what a scene reads, so it is given one that lists every node. */
  private Result emit() {
    BitSet read = new BitSet();
    outputs.forEach(output -> read.set(output.address()));
    tables.drawing(
        node -> {
          read.set(node);
          return node;
        });
    OrderedClamps ordered = new OrderedClamps(session, read);
    int[] nodes = read.stream().toArray();
    Path list =
        new Path.Outline(Arrays.stream(nodes).map(ordered::of).mapToObj(Command::move).toList());
    Model model = session.builder.build(new Node.TouchArea(list, FillRule.NON_ZERO));
    List<Command> placed = ((Path.Outline) ((Node.TouchArea) model.scene()).path()).commands();
    IntUnaryOperator address = node -> placed.get(Arrays.binarySearch(nodes, node)).a();
    Program program =
        new Program(
            Layout.ONE,
            model.code().arguments(),
            model.code().instructions(),
            outputs.stream()
                .map(
                    output ->
                        new Program.Output(output.name(), address.applyAsInt(output.address())))
                .toList(),
            tables.drawing(address));
    return new Result(program, model.origins(), List.copyOf(tables.origins));
  }
}
