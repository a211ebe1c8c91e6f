package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Work;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Plays a display list in horizontal bands, which keeps pixels and layers in the cache. With
 * helpers, bands are painted while the list is still being recorded: each has a count of the items
 * done in it, and any thread may take a band that is behind and free.
 */
public final class Bands {
  /** A band has at least this many rows, unless its layers would be too large. */
  static final int LEAST_ROWS = 32;

  private static final int BAND_PIXELS = 1 << 16;

  /**
   * The most pixels that one thread's open layers take together, unless a single row of each is
   * more.
   */
  private static final int LAYER_PIXELS = 1 << 21;

  /** Left, top, right, bottom, and the items done, or their complement while the band is taken. */
  private static final int FIELDS = 5;

  private static final int DONE = 4;

  /** Helpers are not woken for fewer pixels than this. */
  private static final int WORTH_SHARING = 1 << 14;

  /** The pixels that the bands lie on. */
  public final Surface target = new Surface();

  private final Work work;
  private final DisplayList list;
  private final AtomicLong allowance = new AtomicLong();
  private final Player player = new Player(allowance);
  private final @Nullable Crew crew;
  private final int threads;
  private int layerDepth;
  private long allowed;
  private long area;

  /** Guards the fields below it. It is held for nanoseconds, so threads spin rather than sleep. */
  private final AtomicInteger lock = new AtomicInteger();

  private int[] bands = new int[16 * FIELDS];
  private int count;
  private Item[] items = new Item[0];
  private int published;
  private int taken;
  private int failedStep;
  private @Nullable Throwable failure;

  public Bands(Work work, DisplayList list, int threads) {
    this.work = work;
    this.list = list;
    this.threads = threads;
    crew = threads > 1 ? new Crew(threads - 1, this::helper) : null;
  }

  /** Starts a frame without bands. Its layers nest at most so deep. */
  public void begin(int deepest) {
    layerDepth = Math.max(1, deepest);
    allowed = 8 * Math.min(work.left(), Long.MAX_VALUE / 16);
    allowance.set(allowed);
    area = 0;
    acquire();
    count = 0;
    failure = null;
    release();
  }

  private int rows(int width, int wanted) {
    return Math.max(1, Math.min(Math.max(LEAST_ROWS, wanted), LAYER_PIXELS / width / layerDepth));
  }

  /** Adds the bands of a window of the target that overlaps no other. */
  public void add(int left, int top, int right, int bottom) {
    int rows =
        rows(
            right - left,
            Math.min(
                BAND_PIXELS / (right - left),
                threads == 1 ? Integer.MAX_VALUE : (bottom - top) / (4 * threads)));
    area += (long) (right - left) * (bottom - top);
    int needed = FIELDS * (count + (bottom - top) / rows + 1);
    int[] roomy = needed > bands.length ? Arrays.copyOf(bands, 2 * needed) : bands;
    acquire();
    bands = roomy;
    for (int y = top; y < bottom; y += rows) {
      int at = FIELDS * count++;
      bands[at] = left;
      bands[at + 1] = y;
      bands[at + 2] = right;
      bands[at + 3] = Math.min(bottom, y + rows);
      bands[at + DONE] = 0;
    }
    release();
    if (crew != null && area >= WORTH_SHARING) {
      crew.wake();
    }
  }

  /** Whether helpers would gain by {@link #publish} now. */
  public boolean wantsItems() {
    return crew != null && list.size() - published > published / 4;
  }

  /** Lets the bands go on to the end of the list, whose items must all be complete. */
  public void publish() {
    acquire();
    items = list.items();
    published = list.size();
    release();
    if (crew != null && area >= WORTH_SHARING) {
      crew.wake();
    }
  }

  /**
   * Paints all of the list, waits for the helpers, and empties it.
   *
   * @throws dev.pathvm.vm.LimitException if that was too much work
   */
  public void finish() {
    publish();
    for (int waits = 0; !isDone(); ) {
      waits = playOne(player, 0) ? 0 : Crew.pause(waits);
    }
    list.truncate(0, 0);
    Throwable fault = failure;
    if (fault instanceof Error error) {
      throw error;
    } else if (fault instanceof RuntimeException e && !(e instanceof Player.Exhausted)) {
      throw e;
    }
    charge(fault != null, failedStep);
  }

  /** Paints the items from one on onto another surface, at once and on this thread. */
  public void playApart(int first, Surface onto) {
    int rows = rows(onto.width(), BAND_PIXELS / onto.width());
    try {
      for (int y = onto.top; y < onto.bottom; y += rows) {
        work.spend((list.size() - first) / 8);
        player.play(
            list.items(),
            first,
            list.size(),
            onto,
            onto.left,
            y,
            onto.right,
            Math.min(onto.bottom, y + rows));
      }
    } catch (Player.Exhausted e) {
      charge(true, player.step);
    }
  }

  private void charge(boolean exhausted, int step) {
    if (exhausted) {
      work.enter(step);
      work.refuse();
    }
    long units = (allowed - allowance.get()) / 8;
    allowed -= 8 * units;
    // A frame that has been refused already keeps the step that it was refused at.
    if (work.left() >= 0) {
      work.spend(units);
    }
  }

  /** If no band is taken or behind, starts them all again for an empty list. */
  private boolean isDone() {
    acquire();
    boolean done = taken == 0 && find(0) < 0;
    if (done) {
      published = 0;
      for (int band = 0; band < count; band++) {
        bands[FIELDS * band + DONE] = 0;
      }
    }
    release();
    return done;
  }

  /** Each thread looks first at its own share of the bands, whose pixels are in its cache. */
  private int find(int thread) {
    int band = thread * count / threads;
    for (int i = 0; i < count && failure == null; i++, band = band + 1 == count ? 0 : band + 1) {
      int done = bands[FIELDS * band + DONE];
      if (done >= 0 && done < published) {
        return FIELDS * band;
      }
    }
    return -1;
  }

  private Crew.Task helper(int number) {
    Player own = new Player(allowance);
    return () -> playOne(own, number + 1);
  }

  /** Brings one band up to date, and returns whether there was one. */
  private boolean playOne(Player with, int thread) {
    acquire();
    int at = find(thread);
    if (at < 0) {
      release();
      return false;
    }
    int[] band = bands;
    Item[] known = items;
    int from = band[at + DONE];
    int to = published;
    band[at + DONE] = ~from;
    taken++;
    release();
    Throwable fault = null;
    try {
      with.play(known, from, to, target, band[at], band[at + 1], band[at + 2], band[at + 3]);
    } catch (RuntimeException | Error e) {
      // The caller's thread throws it, once no other is painting.
      fault = e;
    }
    acquire();
    if (fault != null && failure == null) {
      failure = fault;
      failedStep = with.step;
    }
    band[at + DONE] = to;
    taken--;
    release();
    return true;
  }

  private void acquire() {
    for (int waits = 0; crew != null && (lock.get() != 0 || !lock.compareAndSet(0, 1)); ) {
      waits = Crew.pause(waits);
    }
  }

  private void release() {
    lock.lazySet(0);
  }
}
