package fixvenue.simulator;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import fixvenue.core.market.Prices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A process's simulated venues. A change returns once its messages are handed to the socket; it is
 * for the router's side to say when they have arrived. Safe on any thread.
 */
public final class Simulators implements AwayControls, AutoCloseable {
  private static final Pattern SYMBOL = Pattern.compile("[!-~]{1,32}");

  private final Map<String, SimulatedVenue> venues = new LinkedHashMap<>();
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, Simulators::timerThread);
  private final Listener listener;
  private @Nullable ScheduledFuture<?> heartbeats;
  private @Nullable FileChannel lock;
  private int port;

  private Simulators(String routerCompId) {
    listener = new Listener(routerCompId, venues);
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Starts the venues. With a folder they carry on from what it holds, and keep it up to date. */
  public static Simulators start(SimulatorSettings settings, @Nullable Path folder) {
    Simulators simulators = new Simulators(settings.routerCompId());
    try {
      simulators.open(settings, folder);
      return simulators;
    } catch (IOException failure) {
      simulators.close();
      throw new UncheckedIOException(failure);
    } catch (RuntimeException failure) {
      simulators.close();
      throw failure;
    }
  }

  /** Throws what {@link #start} would over a ledger that cannot be read, and changes no file. */
  public static void verify(SimulatorSettings settings, Path folder) {
    for (SimulatorSettings.Venue venue : settings.venues()) {
      try (LedgerFile file = new LedgerFile(ledgerIn(folder, venue))) {
        file.read(entry -> {});
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  public int port() {
    return port;
  }

  public Progress progress(String venue) {
    return venue(venue).progress();
  }

  /** Back to normal behaviour, no orders, and the configured books of the listed symbols. */
  public void reset(Predicate<String> listed) {
    venues.values().forEach(venue -> venue.reset(listed));
  }

  @Override
  public void setBook(String venue, String symbol, SimulatedBook book) {
    venue(venue).setBook(checked(symbol), book);
  }

  @Override
  public SimulatedBook book(String venue, String symbol) {
    return venue(venue).book(symbol);
  }

  @Override
  public void setBehavior(String venue, Behavior behavior) {
    venue(venue).setBehavior(behavior);
  }

  @Override
  public Behavior behavior(String venue) {
    return venue(venue).behavior();
  }

  @Override
  public void print(String venue, String symbol, long price, int size) {
    if (price <= 0 || price > Prices.MAX || size <= 0 || size > BookLevel.MAX_SIZE) {
      throw new IllegalArgumentException(
          "a print needs a price above 0, up to %s, and a size from 1 to %d"
              .formatted(Prices.format(Prices.MAX), BookLevel.MAX_SIZE));
    }
    venue(venue).print(checked(symbol), new Trade(price, size));
  }

  @Override
  public void answer(String venue, Answer answer) {
    venue(venue).answer(answer);
  }

  @Override
  public List<ReceivedOrder> received(String venue, @Nullable String symbol) {
    return venue(venue).received(symbol);
  }

  @Override
  public void close() {
    venues.values().forEach(SimulatedVenue::close);
    if (heartbeats != null) {
      heartbeats.cancel(false);
    }
    timer.shutdownNow();
    listener.close();
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Every ledger is read before any is written, so that a refusal changes none. */
  private void open(SimulatorSettings settings, @Nullable Path folder) throws IOException {
    if (folder != null) {
      claim(folder);
    }
    for (SimulatorSettings.Venue venue : settings.venues()) {
      Ledger ledger = new Ledger(folder == null ? null : ledgerIn(folder, venue));
      venues.put(venue.name(), new SimulatedVenue(venue, settings.routerCompId(), ledger, timer));
    }
    venues.values().forEach(SimulatedVenue::open);
    port = listener.bind(settings.port());
    heartbeats =
        timer.scheduleWithFixedDelay(
            () -> venues.values().forEach(SimulatedVenue::tick), 1, 1, TimeUnit.SECONDS);
  }

  private static Path ledgerIn(Path folder, SimulatorSettings.Venue venue) {
    return folder.resolve(URLEncoder.encode(venue.name(), StandardCharsets.UTF_8) + ".ledger");
  }

  private void claim(Path folder) throws IOException {
    lock = FileChannel.open(Files.createDirectories(folder).resolve("lock"), CREATE, WRITE);
    String inUse = folder + " is in use by other simulated venues";
    try {
      if (lock.tryLock() == null) {
        throw new IOException(inUse);
      }
    } catch (OverlappingFileLockException inThisProcess) {
      throw new IOException(inUse, inThisProcess);
    }
  }

  private SimulatedVenue venue(String name) {
    SimulatedVenue venue = venues.get(name);
    if (venue == null) {
      throw new NoSuchElementException("no such simulated venue: " + name);
    }
    return venue;
  }

  private static String checked(String symbol) {
    if (!SYMBOL.matcher(symbol).matches()) {
      throw new IllegalArgumentException("a symbol is 1 to 32 printable characters");
    }
    return symbol;
  }

  private static Thread timerThread(Runnable work) {
    Thread thread = new Thread(work, "simulators");
    thread.setDaemon(true);
    return thread;
  }
}
