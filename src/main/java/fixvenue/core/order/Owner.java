package fixvenue.core.order;

/**
 * Whose order it is.
 *
 * @param session the scope of its ClOrdID, and where its reports go
 * @param member the firm, for match trade prevention (M4)
 */
public record Owner(String session, String member) {}
