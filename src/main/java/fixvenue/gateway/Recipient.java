package fixvenue.gateway;

import fixvenue.core.order.Owner;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;

/**
 * Who a report is written for.
 *
 * @param copy whether it is a drop copy of another session's report
 */
record Recipient(FixVersion version, MemberSettings settings, boolean copy) {
  boolean speaks42() {
    return version == FixVersion.FIX42;
  }

  /** Whether reports about a request may have the venue's own tags and values. */
  boolean takesDialect(Memo memo) {
    return settings.venueTags() || (!copy && memo.usesDialect(version));
  }

  /** Starts a message about a session's request: addressed back, or marked as that session's. */
  FixWriter start(String type, Owner owner, Memo memo) {
    if (!copy) {
      return memo.address(type);
    }
    FixWriter out = new FixWriter(type).text(Tags.ON_BEHALF_OF_COMP_ID, owner.session());
    if (!type.equals(MsgTypes.EXECUTION_REPORT)) {
      return out;
    }
    if (speaks42()) {
      return out.text(Tags.CLIENT_ID, owner.session());
    }
    return out.number(Tags.NO_PARTY_IDS, 1)
        .text(Tags.PARTY_ID, owner.session())
        .character(Tags.PARTY_ID_SOURCE, 'D')
        .number(Tags.PARTY_ROLE, 3)
        .flag(Tags.COPY_MSG_INDICATOR, true);
  }
}
