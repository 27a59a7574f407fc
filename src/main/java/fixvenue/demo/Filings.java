package fixvenue.demo;

/** One case from each filing. Each has a symbol of its own, which the generator leaves alone. */
public final class Filings {
  private static final String CALL = "RECY350119C00010000";

  private Filings() {}

  public static void showAll(Showroom room) {
    modifiedDirectedIso(room);
    partialPostOnly(room);
    noRescrape(room);
    optionsRouting(room);
    shortSaleSliding(room);
  }

  private static void modifiedDirectedIso(Showroom room) {
    room.begin(
        "SR-BATS-2008-002", "A Modified Directed ISO tries its venue, and then our book", "MISO");
    room.awayOffer("ARCA", 200, "10.01");
    room.restingOffer(100, "10.01");
    room.order("buy 400 MISO 10.01", "11=iso|18=s|9303=A");
  }

  private static void partialPostOnly(Showroom room) {
    room.begin(
        "SR-BATS-2009-006",
        "Partial Post Only takes a better price, and up to 25% of the rest at its limit",
        "PPOL");
    room.restingOffer(100, "10.00");
    room.restingOffer(200, "10.01");
    room.order("buy 1000 PPOL 10.01", "11=partial|9303=Q|9618=25");
  }

  private static void noRescrape(Showroom room) {
    room.begin(
        "SR-BATS-2009-013",
        "A routed order can end at its limit, with no last look at our book",
        "BALN");
    room.awayOffer("ARCA", 200, "10.01");
    room.awayOffer("INET", 200, "10.02");
    room.order("buy 600 BALN 10.02", "11=balance|9303=RNC|20001=N");
  }

  private static void optionsRouting(Showroom room) {
    room.begin(
        "SR-BATS-2010-027",
        "Parallel 2D sweeps two prices at once, and RECYCLE goes back for more",
        CALL);
    room.awayOffer("CBOE", 10, "2.50");
    room.awayOffer("ISE", 10, "2.55");
    room.order("buy 30 " + CALL + " 2.55", "11=recycle|9303=RL2");
    room.awayOffer("PHLX", 10, "2.55");
  }

  private static void shortSaleSliding(Showroom room) {
    room.begin(
        "SR-BATS-2011-002",
        "After a 10% fall, a short sale slides above the bid; an exempt one trades",
        "SHRT");
    room.awayTrade("NYSE", 100, "9.00");
    room.awayBid("INET", 500, "9.00");
    room.order("short 300 SHRT 8.95", "11=short");
    room.order("short-exempt 100 SHRT 8.95", "11=exempt");
  }
}
