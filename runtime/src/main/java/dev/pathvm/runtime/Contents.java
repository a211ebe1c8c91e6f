package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.internal.SceneFreezer;
import dev.pathvm.runtime.plan.Plan;
import dev.pathvm.runtime.text.Typesetter;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.fmt.Lifting;
import dev.pathvm.vm.fmt.Lowering;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a shape is, whichever engine runs it: its model and plan, and its form in plain FMT.
 * Thread-safe.
 */
final class Contents {
  final Model model;
  final Plan plan;
  final Limits limits;
  final int[] liveSlots;
  final boolean hasText;

  /** The program that the model was lifted from, if it was. */
  private final @Nullable Program original;

  /** Why that program can be evaluated but not drawn, if so. */
  private final @Nullable LimitException tooHeavy;

  private volatile @Nullable Program lowered;

  Contents(Model model, Limits limits) {
    this(model, limits, null, null);
  }

  private Contents(
      Model model, Limits limits, @Nullable Program original, @Nullable LimitException tooHeavy) {
    this.model = model;
    this.limits = limits;
    this.original = original;
    this.tooHeavy = tooHeavy;
    plan = new Plan(model, limits);
    liveSlots = model.liveSlots();
    hasText = original == null && Typesetter.hasText(model.scene());
  }

  static Contents lift(Program program, Limits limits) {
    try {
      return new Contents(Lifting.lift(program, limits), limits, program, null);
    } catch (LimitException e) {
      return new Contents(Lifting.withoutPicture(program, limits), limits, program, e);
    }
  }

  /** The model, for a caller that needs its picture. */
  Model drawable() {
    if (tooHeavy != null) {
      throw tooHeavy.at("the shape");
    }
    return model;
  }

  Program program() {
    Program known = original != null ? original : lowered;
    if (known == null) {
      known = lower(model, loss -> {});
      lowered = known;
    }
    return known;
  }

  /** Plain FMT, with the present values as its defaults. */
  Program program(Bindings present, Consumer<String> losses) {
    return original != null ? withDefaults(original, present) : lower(snapshot(present), losses);
  }

  private Program lower(Model whole, Consumer<String> losses) {
    return Lowering.lower(whole, limits, new SceneFreezer(limits), losses).program();
  }

  /** The model with the present values, texts and images as its defaults. */
  Model snapshot(Bindings present) {
    Rewriter rewriter =
        new Rewriter(limits) {
          @Override
          protected Element rewrite(Element element) {
            if (element instanceof Declaration.Parameter p && p.type() == Declaration.Type.TEXT) {
              return new Declaration.Parameter(
                  p.name(),
                  p.type(),
                  p.arguments(),
                  p.step(),
                  p.choices(),
                  present.text(p.name()),
                  p.notes());
            } else if (element instanceof Paint.Image i) {
              return new Paint.Image(
                  present.bitmap(i), i.parameter(), i.frame(), i.fit(), i.spread(), i.smooth());
            }
            return element instanceof Path ? element : super.rewrite(element);
          }
        };
    return new Model(
        withDefaults(model.code(), present),
        model.declarations().stream().map(d -> rewriter.element(Declaration.class, d)).toList(),
        rewriter.node(drawable().scene()),
        model.origins(),
        limits);
  }

  private static Program withDefaults(Program program, Bindings present) {
    List<Program.Argument> arguments = new ArrayList<>();
    for (Program.Argument a : program.arguments()) {
      int slot = 2 * arguments.size();
      arguments.add(
          new Program.Argument(
              a.name(),
              present.values[slot],
              present.values[slot + 1],
              a.minX(),
              a.maxX(),
              a.minY(),
              a.maxY()));
    }
    return new Program(
        program.layout(), arguments, program.instructions(), program.outputs(), program.drawing());
  }
}
