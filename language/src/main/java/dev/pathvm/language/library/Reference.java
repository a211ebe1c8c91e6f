package dev.pathvm.language.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The one table of built-in names and statements, each with a line of help. */
public final class Reference {
  /** What a name is. */
  public enum Kind {
    STATEMENT,
    VALUE,
    FUNCTION
  }

  /**
   * A row of the table.
   *
   * @param form how it is written. In a call, '?' marks what may be left out, and '...' allows more
   *     of what comes before it
   */
  public record Entry(Kind kind, String name, String form, String help) {}

  private static final String STATEMENTS =
      """
      size 256, 256 | Sets the canvas; add mm, cm, in or pt for a size on paper
      unit 0.1 mm | Sets the length on paper of one unit
      param depth = 14 in 4..30 | Declares a number, point, colour, switch, choice, text or image to be set from outside
      output tip = centre | Declares a value for programs to read
      handle tip = point moves turn | Declares a point that can be dragged, and the parameters that follow it
      state hover { glow = 1 } | Names values for some parameters; it may also play or loop a clip
      transition to hover on hover button over 0.2 | Says when and how a state is entered
      rate 30 | Sets an animation's frames in a second
      import "parts.shape" as parts | Brings in another file's values and functions
      place "dial.shape" at corner as dial { } | Draws another file, with its parameters set and its parts changed
      let r = 10 | Names a value
      var total = 0 | Names a value that can be given a new one
      fn half(length) = length / 2 | Defines a function
      return value | Gives a function's value, as its last statement
      for k in 0..12 { } | Repeats over a range or a list
      if a < b { } else { } | Chooses what is run
      path outline { } | Names a path whose contours close themselves
      open path needle { } | Names a path whose contours stay open
      move point | Starts a contour
      line point | Adds a straight line
      quad control, end | Adds a quadratic curve
      cubic first, second, end | Adds a cubic curve
      arc centre radius 10 angle 0..pi | Adds an arc, clockwise
      spiral centre radius 0..40 angle 0..tau | Adds an arc whose radius changes
      close | Closes a contour of an open path
      add path | Adds another path
      hole path | Cuts another path out
      fill path with paint | Paints the inside of a path; takes rule
      stroke path width 2 with paint | Paints along a path; takes ends, joins, limit, dash, gap, offset, dashes and trim
      text "Hello" at point size 24 with paint | Writes a text; takes font, bold, align, spacing, leading, wrap and fit
      touch path | Adds an invisible area to the part around it
      translate offset { } | Moves what is drawn inside
      rotate angle around point { } | Turns what is drawn inside, clockwise
      scale factor around point { } | Scales what is drawn inside, by a number or a point
      transform across, down, offset { } | Applies a matrix to what is drawn inside, with its pens
      part name { } | Names what is drawn inside, for hit tests, measures and exports
      clip path { } | Shows what is drawn inside only within a path; clip walk = 0..2 names a stretch of time
      mask { } over { } | Shows the second block as far as the first is opaque; takes luminance and inverted
      opacity 0.5 { } | Fades what is drawn inside, as one
      blend multiply { } | Mixes what is drawn inside with what lies beneath
      blur 4 { } | Blurs what is drawn inside, by a standard deviation
      shadow (0, 4) blur 6 with colour { } | Puts a shadow under what is drawn inside
      inner shadow (0, 2) blur 3 with colour { } | Casts a shadow into what is drawn inside
      filter step { } | Shows a filter step in place of what is drawn inside
      pattern dots size (10, 10) { } | Names a paint that repeats what is drawn inside
      """;

  private static final String VALUES =
      """
      pi | Half a turn
      tau | A whole turn
      infinity | More than any number
      time | Seconds, as a parameter that players set
      black | #000
      white | #fff
      transparent | No colour; in a gradient it takes its neighbours' hues
      source | In a filter, what is drawn inside it
      source_alpha | In a filter, what is drawn inside it, in black
      linear | An even pace
      hold | Stays at a keyframe until the next is reached
      ease | CSS's usual easing
      ease_in | Starts slowly
      ease_out | Ends slowly
      ease_in_out | Starts and ends slowly
      back_in | Draws back before it starts
      back_out | Overshoots before it ends
      back_in_out | Draws back, and overshoots
      bounce_in | Bounces as it starts
      bounce_out | Bounces as it ends
      bounce_in_out | Bounces at both ends
      elastic_in | Swings as it starts
      elastic_out | Swings as it ends
      elastic_in_out | Swings at both ends
      """;

  private static final String FUNCTIONS =
      """
      min(a, b, ...) | The least
      max(a, b, ...) | The greatest
      clamp(value, low, high) | The value, held between two others
      abs(value) | The value without its sign
      sign(value) | -1, 0 or 1
      floor(value) | The whole number at or below
      ceil(value) | The whole number at or above
      round(value) | The nearest whole number; halves go up
      mod(value, period) | What is left after whole periods, with the period's sign
      mix(from, to, share) | The value at a share of the way between two
      smoothstep(from, to, value) | From 0 to 1, smoothly, as the value goes from one number to the other
      sqrt(value) | The square root
      pow(base, exponent) | The base to a power
      exp(value) | e to a power
      log(value) | The natural logarithm
      sin(angle) | The sine
      cos(angle) | The cosine
      tan(angle) | The tangent
      asin(value) | The angle with this sine
      acos(value) | The angle with this cosine
      atan2(y, x) | The angle of the point (x, y)
      degrees(radians) | An angle in degrees
      radians(degrees) | An angle in radians
      random(seed, ...) | A number from 0 up to 1, always the same for the same seeds
      noise(place, seed?) | A number from 0 to 1 that wanders smoothly with a number or a point
      polar(angle, distance) | The point at an angle and a distance from (0, 0)
      angle(point) | The angle of a point, clockwise from the x axis
      length(point) | The distance of a point from (0, 0), or the length of a path
      distance(a, b) | The distance between two points
      normalise(p) | The point in the same direction at a distance of 1
      dot(a, b) | The dot product
      rotate(p, angle) | A point turned about (0, 0)
      inside(point, low, high) | Whether a point is strictly inside a rectangle
      count(list) | The number of items
      index(choice) | The place of a choice among its options, from 0
      rgb(red, green, blue) | A colour from parts of 0 to 1
      rgba(red, green, blue, alpha) | A colour with an opacity
      hsl(hue, saturation, lightness) | A colour from a hue in degrees and two parts of 0 to 1
      fade(ink, opacity) | A colour with its opacity multiplied
      linear(from, to, colours, ...) | A gradient from one point to another
      radial(centre, radius, colours, ...) | A gradient outwards from a point
      conic(centre, start, colours, ...) | A gradient clockwise about a point, from an angle
      triangles(...) | Triangles that blend three colours each, given as colour at point
      focus(gradient, point, radius?) | A radial gradient that starts from another point or circle
      repeat(paint) | A gradient or image that repeats beyond its ends
      reflect(paint) | A gradient or image that is mirrored beyond its ends
      pad(paint) | An image whose edges go on beyond its sides
      image(file?) | The pixels of a PNG, JPEG or GIF; without a file, none
      cover(image, corner, extent) | A paint: the image, just large enough to cover a frame
      contain(image, corner, extent) | A paint: the image, just small enough to fit a frame
      stretch(image, corner, extent) | A paint: the image, stretched to a frame
      pixelated(paint) | An image whose pixels show as squares
      font(file, ...) | A TrueType, OpenType or WOFF file, and those to fall back on
      line(from, to) | A straight, open path
      arc(centre, r, from, to) | An open arc between two angles
      circle(centre, r) | A circle
      ellipse(centre, radii) | An ellipse
      rectangle(corner, extent) | A rectangle
      rounded_rectangle(corner, extent, rounding) | A rectangle with round corners
      polygon(centre, r, sides) | A regular polygon with a corner at the top
      union(...) | The outline of what is in any of the paths
      difference(...) | The outline of what is in the first path and no other
      intersection(...) | The outline of what is in all the paths
      exclusion(...) | The outline of what is in an odd number of the paths
      grow(path, distance) | An outline moved outwards, or with a negative distance inwards
      trim(path, from, to, offset?) | The stretch between two shares of a path's length
      join(...) | The contours of several paths, each in its own direction
      transformed(thing, across, down, offset) | A path or a paint under a matrix
      keyframes(time, keys, ...) | The value at a time, among keys written value at time, with easings between them
      ease(easing, share) | A share from 0 to 1, eased
      bezier(x1, y1, x2, y2) | The easing of CSS's cubic-bezier
      steps(count) | An easing that jumps after each of some equal waits
      loop(time, period) | A time that starts again after each period
      ping_pong(time, period) | A time that runs up to the period and back
      morph(from, to, share) | The path at a share of the way between two
      point_on(path, share) | The point at a share of a path's length
      heading_on(path, share) | The angle of a path at a share of its length
      blur(step, deviation) | A filter step: a Gaussian blur, by a number or a point
      offset(step, by) | A filter step: moved by a point
      shadow(step, offset, deviation, colour) | A filter step: with a shadow beneath
      inner_shadow(step, offset, deviation, colour) | A filter step: with a shadow within
      flood(colour) | A filter step: one colour everywhere
      colour_matrix(step, numbers) | A filter step: twenty weights, five for each channel
      transfer(step, red, green, blue, alpha) | A filter step: a list for each channel, of "table", "discrete" or "gamma" and numbers
      composite(top, bottom, operator) | A filter step: "over", "in", "out", "atop" or "xor"
      arithmetic(a, b, k1, k2, k3, k4) | A filter step: k1 a b + k2 a + k3 b + k4
      blend(top, bottom, mode) | A filter step: one blended onto another
      merge(...) | A filter step: others on top of each other, bottom first
      dilate(step, radius) | A filter step: thickened
      erode(step, radius) | A filter step: thinned
      crop(step, corner, extent) | The same filter step, cut to a rectangle
      linear_light(step) | The same filter step, worked out in linear light
      """;

  public static final List<Entry> ENTRIES =
      Stream.of(
              rows(Kind.STATEMENT, STATEMENTS),
              rows(Kind.VALUE, VALUES),
              rows(Kind.FUNCTION, FUNCTIONS))
          .flatMap(List::stream)
          .toList();

  private Reference() {}

  /** How the statement that begins with a word is written. */
  public static String form(String word) {
    return ENTRIES.stream()
        .filter(entry -> entry.name().equals(word))
        .findFirst()
        .orElseThrow()
        .form();
  }

  private static List<Entry> rows(Kind kind, String table) {
    List<Entry> entries = new ArrayList<>();
    for (int at = 0; at < table.length(); at = table.indexOf('\n', at) + 1) {
      int bar = table.indexOf(" | ", at);
      int end = at;
      while (table.charAt(end) != ' ' && table.charAt(end) != '(') {
        end++;
      }
      entries.add(
          new Entry(
              kind,
              table.substring(at, end),
              table.substring(at, bar),
              table.substring(bar + 3, table.indexOf('\n', at))));
    }
    return entries;
  }
}
