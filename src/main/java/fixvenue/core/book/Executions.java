package fixvenue.core.book;

import fixvenue.core.order.Child;
import fixvenue.core.order.ErrorFill;
import fixvenue.core.order.Fill;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The trading day's fills and children, and the error account. */
public final class Executions {
  private final NavigableMap<Long, Child> childrenOut = new TreeMap<>();
  private final NavigableMap<Long, Child> children = new TreeMap<>();
  private final List<ErrorFill> errorAccount = new ArrayList<>();
  private List<Fill> fills = new ArrayList<>();

  /** Oldest first. */
  public List<Fill> fills() {
    return fills;
  }

  /** Those older than an identifier, oldest first. */
  public List<Fill> fillsBefore(long execId) {
    return Identifiers.before(fills, Fill::execId, execId);
  }

  /** A trade's fills: two on our book, one if it was routed, none if there is no such trade. */
  public List<Fill> trade(long tradeId) {
    int first = Identifiers.search(fills, Fill::execId, tradeId);
    return first < 0
        ? List.of()
        : fills.subList(first, Math.min(first + 2, fills.size())).stream()
            .filter(fill -> fill.tradeId() == tradeId)
            .toList();
  }

  public @Nullable Child child(long id) {
    return children.get(id);
  }

  /** Oldest first. */
  public NavigableMap<Long, Child> children() {
    return children;
  }

  public Collection<Child> childrenOut() {
    return childrenOut.values();
  }

  public List<ErrorFill> errorAccount() {
    return errorAccount;
  }

  void amend(Fill fill) {
    fills.set(Identifiers.search(fills, Fill::execId, fill.execId()), fill);
  }

  void put(Child child) {
    children.put(child.id(), child);
    if (child.state() == Child.State.OUT) {
      childrenOut.put(child.id(), child);
    } else {
      childrenOut.remove(child.id());
    }
  }

  /** Children that are out or written off stay, since their fills may still come. */
  void endDay() {
    fills = new ArrayList<>();
    children.values().removeIf(child -> child.state() == Child.State.ANSWERED);
  }
}
