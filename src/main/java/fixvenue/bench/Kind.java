package fixvenue.bench;

import java.util.Locale;

/** The requests that a load is mixed from. */
public enum Kind {
  /** A limit order that rests. */
  LIMIT,
  /** A cancel of the session's oldest limit order. */
  CANCEL,
  /** An IOC order that takes from the venue's own book. */
  IOC,
  /** An IOC order that only an away venue can fill. */
  ROUTED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
