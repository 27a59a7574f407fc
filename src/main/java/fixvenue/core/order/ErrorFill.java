package fixvenue.core.order;

import fixvenue.core.market.Marking;

/** An away fill that no member may be given, which the venue's error account takes. */
public record ErrorFill(
    long time,
    long childId,
    String venue,
    String execId,
    String symbol,
    Marking marking,
    long price,
    int size,
    Reason reason) {}
