package fixvenue.certify;

import fixvenue.script.Result;
import fixvenue.script.syntax.Scenario;
import java.util.ArrayList;
import java.util.List;

/**
 * A certification's progress. The certifying thread writes it; the API's threads and the keyboard
 * read it, and ask to skip.
 */
public final class Board {
  /** An item of a checklist. Its status is waiting, running, passed, failed or skipped. */
  public record Item(String checklist, String name, String status, String detail) {}

  /**
   * The board as the API gives it.
   *
   * @param session the OMS's CompID; empty until it has logged on
   * @param instruction what the OMS should do now
   * @param turn counts the instructions given
   */
  public record View(
      boolean running, String session, String instruction, int turn, List<Item> items) {}

  private final List<Item> items = new ArrayList<>();
  private boolean running = true;
  private String session = "";
  private String instruction = "";
  private int turn;
  private boolean skipAsked;

  Board(List<Scenario> checklist) {
    checklist.forEach(item -> items.add(new Item(item.file(), item.name(), "waiting", "")));
  }

  public synchronized View view() {
    return new View(running, session, instruction, turn, List.copyOf(items));
  }

  /** Gives up the item that is running, if there is one. */
  public synchronized void skip() {
    skipAsked = true;
  }

  synchronized boolean isSkipAsked() {
    return skipAsked;
  }

  synchronized void meet(String oms) {
    session = oms;
  }

  synchronized void say(String text) {
    instruction = text;
    turn++;
  }

  synchronized void start(int index) {
    skipAsked = false;
    mark(index, "running", "");
  }

  synchronized void finish(int index, Result result) {
    mark(index, result.verdict().word(), result.detail());
  }

  synchronized void close() {
    running = false;
    instruction = "";
  }

  private void mark(int index, String status, String detail) {
    Item item = items.get(index);
    items.set(index, new Item(item.checklist(), item.name(), status, detail));
    instruction = "";
  }
}
