package dev.pathvm.language.library;

import dev.pathvm.language.syntax.Parser;
import dev.pathvm.language.syntax.Source;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.vm.Limits;
import java.util.List;

/** The built-in names that the language can define itself. */
public final class Prelude {
  private static final Source SOURCE =
      new Source(
          "prelude",
          null,
          """
          let pi = 3.14159265358979
          let tau = 2 * pi
          let infinity = 1 / 0
          let black = #000
          let white = #fff

          fn degrees(radians: number) = radians * 57.29577951308232
          fn radians(degrees: number) = degrees * 0.017453292519943295
          fn sin(angle: number) = polar(angle, 1).y
          fn cos(angle: number) = polar(angle, 1).x
          fn tan(angle: number) = sin(angle) / cos(angle)
          fn atan2(y: number, x: number) = angle((x, y))
          fn asin(value: number) = atan2(value, sqrt((1 - value) * (1 + value)))
          fn acos(value: number) = atan2(sqrt((1 - value) * (1 + value)), value)

          fn ceil(value) = -floor(-value)
          fn round(value) = floor(value) + floor(2 * clamp(value - floor(value), 0, 0.75))
          fn mod(value, period) = value - period * floor(value / period)
          fn mix(from, to, share: number) = from * (1 - share) + to * share
          fn smoothstep(from: number, to: number, value: number) {
            let t = clamp((value - from) / (to - from), 0, 1)
            return t * t * (3 - 2 * t)
          }

          fn distance(a: point, b: point) = length(b - a)
          fn normalise(p: point) = p / max(length(p), 1e-22)
          fn dot(a: point, b: point) = (a * b).x + (a * b).y
          fn rotate(p: point, angle: number) = p * cos(angle) + (-p.y, p.x) * sin(angle)

          fn rgb(red: number, green: number, blue: number) = rgba(red, green, blue, 1)
          fn fade(ink: colour, opacity: number) = rgba(ink.r, ink.g, ink.b, ink.a * opacity)
          fn hsl(hue: number, saturation: number, lightness: number) {
            let spread = saturation * min(lightness, 1 - lightness)
            fn channel(offset) {
              let k = mod(offset + hue / 30, 12)
              return lightness - spread * clamp(min(k - 3, 9 - k), -1, 1)
            }
            return rgb(channel(0), channel(8), channel(4))
          }

          fn line(from: point, to: point) = open path { move from; line to }
          fn arc(centre: point, r: number, from: number, to: number) =
            open path { arc centre radius r angle from..to }
          fn circle(centre: point, r: number) = path { arc centre radius r angle 0..tau }
          fn ellipse(centre: point, radii: point) =
            transformed(circle((0, 0), 1), (radii.x, 0), (0, radii.y), centre)
          fn rectangle(corner: point, extent: point) = path {
            move corner
            line corner + (extent.x, 0)
            line corner + extent
            line corner + (0, extent.y)
          }
          fn rounded_rectangle(corner: point, extent: point, rounding: number) = path {
            let r = clamp(rounding, 0, min(abs(extent).x, abs(extent).y) / 2)
            // Only the first value of min and max lets NaN through, and so has the path skipped.
            let near = min(corner + extent, corner) + (r, r)
            let far = max(corner + extent, corner) - (r, r)
            arc near radius r angle pi..1.5 * pi
            arc (far.x, near.y) radius r angle -pi / 2..0
            arc far radius r angle 0..pi / 2
            arc (near.x, far.y) radius r angle pi / 2..pi
          }
          fn polygon(centre: point, r: number, sides: number) = path {
            let n = round(sides)
            // With NaN for n the loop has no turns, and this line has the path named as skipped.
            if not (n < infinity) { line (n, n) }
            for k in 0..n { line centre + polar(k * tau / n - pi / 2, r) }
          }
          """);

  public static final List<Stmt> STATEMENTS = Parser.parse(SOURCE, Limits.DEFAULT);

  private Prelude() {}

  @SuppressWarnings("ReferenceEquality") // There is one prelude.
  public static boolean holds(Token token) {
    return token.source() == SOURCE;
  }
}
