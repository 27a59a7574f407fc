package fixvenue.gateway;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Tags;
import java.util.stream.IntStream;

/**
 * What the answers to a request must repeat of it. It travels through the core and the journal as
 * text: the request's own fields, separated by SOH. Orders with equal memos share one string.
 */
final class Memo {
  /** The longest value that is kept with an order. */
  static final int LONGEST_VALUE = 128;

  private static final int[] RETURNED =
      IntStream.rangeClosed(1, Tags.DELIVER_TO_LOCATION_ID).filter(Memo::isReturned).toArray();

  private final String text;
  private final FixMessage fields;
  private final FixWriter returnAddress = new FixWriter("");
  private final FixWriter venueFields = new FixWriter("");
  private final boolean hasVenueTag;
  private final String execInst;
  private final String account;

  Memo(String text) {
    this.text = text;
    fields = FixMessage.parse(text);
    boolean found = false;
    for (int i = 0; i < fields.size(); i++) {
      int tag = fields.tagAt(i);
      if (returnTag(tag) != 0) {
        returnAddress.text(returnTag(tag), fields.valueAt(i));
      } else if (isVenueInstruction(tag)) {
        venueFields.text(tag, fields.valueAt(i));
      }
      found |= isVenueInstruction(tag) || tag == Tags.CANCEL_ORIG_ON_REJECT;
    }
    hasVenueTag = found;
    execInst = fields.get(Tags.EXEC_INST, "");
    account = fields.get(Tags.ACCOUNT, "");
  }

  /** Starts a memo with what any answer repeats: the header's addresses, and the account. */
  static FixWriter of(FixMessage request) {
    FixWriter memo = new FixWriter("");
    for (int tag : RETURNED) {
      keep(memo, request, tag);
    }
    return memo;
  }

  static void keep(FixWriter memo, FixMessage request, int tag) {
    String value = request.get(tag, "");
    if (value.length() <= LONGEST_VALUE) {
      memo.text(tag, value);
    }
  }

  /** Starts an answer to a request that the core never sees. */
  static FixWriter reply(String type, FixMessage request) {
    return new Memo(of(request).body()).address(type);
  }

  static boolean isReturned(int tag) {
    return tag == Tags.ACCOUNT || returnTag(tag) != 0;
  }

  static boolean isVenueInstruction(int tag) {
    return switch (tag) {
      case Tags.PREVENT_MEMBER_MATCH,
          Tags.ROUTING_INST,
          Tags.DISPLAY_INDICATOR,
          Tags.MAX_REMOVE_PCT,
          Tags.DISCRETION_AMOUNT,
          Tags.ROUTE_BALANCE ->
          true;
      default -> false;
    };
  }

  /** The header tag in which FIX returns a request's tag, or 0. */
  private static int returnTag(int tag) {
    return switch (tag) {
      case Tags.SENDER_SUB_ID -> Tags.TARGET_SUB_ID;
      case Tags.TARGET_SUB_ID -> Tags.SENDER_SUB_ID;
      case Tags.SENDER_LOCATION_ID -> Tags.TARGET_LOCATION_ID;
      case Tags.TARGET_LOCATION_ID -> Tags.SENDER_LOCATION_ID;
      case Tags.ON_BEHALF_OF_COMP_ID -> Tags.DELIVER_TO_COMP_ID;
      case Tags.DELIVER_TO_COMP_ID -> Tags.ON_BEHALF_OF_COMP_ID;
      case Tags.ON_BEHALF_OF_SUB_ID -> Tags.DELIVER_TO_SUB_ID;
      case Tags.DELIVER_TO_SUB_ID -> Tags.ON_BEHALF_OF_SUB_ID;
      case Tags.ON_BEHALF_OF_LOCATION_ID -> Tags.DELIVER_TO_LOCATION_ID;
      case Tags.DELIVER_TO_LOCATION_ID -> Tags.ON_BEHALF_OF_LOCATION_ID;
      default -> 0;
    };
  }

  String text() {
    return text;
  }

  FixMessage fields() {
    return fields;
  }

  /** Starts a message that is addressed back to whoever sent the request. */
  FixWriter address(String type) {
    return new FixWriter(type).append(returnAddress);
  }

  boolean hasAddress() {
    return !returnAddress.isEmpty();
  }

  String account() {
    return account;
  }

  /** The values of tag 18 that the venue acted on. */
  String execInst() {
    return execInst;
  }

  FixWriter venueFields() {
    return venueFields;
  }

  /** Whether the request had a venue tag or a value that is not standard in this version. */
  boolean usesDialect(FixVersion version) {
    return hasVenueTag || ExecInst.isDialect(execInst, version);
  }
}
