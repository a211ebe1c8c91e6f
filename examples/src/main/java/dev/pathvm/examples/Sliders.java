package dev.pathvm.examples;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.swing.ShapeComponent;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** A Swing window with controls for any shape. Binding needs nothing but its parameters. */
public final class Sliders {
  private static final int STEPS = 1000;

  final JPanel controls = new JPanel(new GridLayout(0, 2, 8, 4));
  final ShapeComponent picture;

  private final ShapeInstance instance;

  Sliders(ParametricShape shape) {
    instance = shape.newInstance();
    picture = new ShapeComponent(instance);
    for (Parameter p : shape.allParameters()) {
      switch (p.type()) {
        case NUMBER, ANGLE -> slider(p.label(), p.defaultX(), p.rangeX(), x -> instance.set(p, x));
        case POINT -> {
          slider(p.label() + " x", p.defaultX(), p.rangeX(), x -> instance.set(p, x));
          slider(
              p.label() + " y", p.defaultY(), p.rangeY(), y -> instance.set(p, instance.x(p), y));
        }
        case COLOUR -> picker(p);
        case SWITCH -> {
          JCheckBox box = new JCheckBox("", instance.isOn(p));
          box.addActionListener(event -> change(() -> instance.setSwitch(p, box.isSelected())));
          add(p.label(), box);
        }
        case CHOICE -> {
          JComboBox<String> list = new JComboBox<>();
          ((JComponent) list.getRenderer()).putClientProperty("html.disable", true);
          p.choices().forEach(list::addItem);
          list.setSelectedItem(instance.text(p));
          list.addActionListener(event -> change(() -> instance.set(p, list.getSelectedIndex())));
          add(p.label(), list);
        }
        case TEXT -> {
          JTextField field = new JTextField(instance.text(p), 16);
          field.addCaretListener(event -> change(() -> instance.setText(p, field.getText())));
          add(p.label(), field);
        }
        case IMAGE -> {}
      }
    }
  }

  /** Takes the shape's file. */
  public static void main(String[] args) throws IOException {
    ParametricShape shape =
        new ShapeReader()
            .withWarnings(System.err::println)
            .load(Path.of(args.length > 0 ? args[0] : "examples/shapes/face.shape"));
    SwingUtilities.invokeLater(
        () -> {
          Sliders sliders = new Sliders(shape);
          JPanel side = new JPanel();
          side.add(sliders.controls);
          sliders.picture.setPreferredSize(new Dimension(480, 480));
          JFrame window = new JFrame("PathVM");
          window.add(sliders.picture);
          window.add(side, BorderLayout.EAST);
          window.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
          window.pack();
          window.setVisible(true);
        });
  }

  private void slider(
      String name, float value, Optional<Parameter.Range> declared, Consumer<Float> bind) {
    Parameter.Range range =
        declared.orElse(
            new Parameter.Range(value > 0 ? value / 4 : 2 * value - 1, 2 * Math.abs(value) + 1));
    JSlider slider = new JSlider(0, STEPS);
    slider.setValue(Math.round(STEPS * (value - range.min()) / (range.max() - range.min())));
    slider.addChangeListener(
        event -> {
          float share = slider.getValue() / (float) STEPS;
          bind.accept(range.min() * (1 - share) + range.max() * share);
          picture.refresh();
        });
    add(name, slider);
  }

  private void change(Runnable setting) {
    setting.run();
    picture.refresh();
  }

  private void picker(Parameter colour) {
    JButton button = new JButton("Choose...");
    button.addActionListener(
        event -> {
          Color chosen =
              JColorChooser.showDialog(
                  button, colour.name(), new Color(instance.colour(colour), true));
          if (chosen != null) {
            instance.setColour(colour, chosen.getRGB());
            picture.refresh();
          }
        });
    add(colour.label(), button);
  }

  private void add(String name, JComponent control) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(name);
    label.setLabelFor(control);
    controls.add(label);
    controls.add(control);
  }
}
