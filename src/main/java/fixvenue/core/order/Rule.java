package fixvenue.core.order;

/** The rules, by their names in the manual. */
public enum Rule {
  Q1("Ticks", "17 CFR 242.612"),
  Q2("Quotes", ""),
  Q3("Protected quotes", "17 CFR 242.611"),
  Q4("The NBB", "Rule 11.9(g)"),
  T1("Hours", ""),
  T2("Expiry", ""),
  T3("Market orders", ""),
  T4("Halts", ""),
  X1("Execution", "Rule 11.13(a)(1)"),
  X2("Priority", "Rule 11.12"),
  X3("Trade-throughs", "Rule 11.13"),
  X4("A check of the book", ""),
  X5("Internal lock", ""),
  X6("Reserve orders", ""),
  X7("Replaces", ""),
  S1("Booking and NMS price sliding", "Rule 11.9(g)(1)"),
  S2("Hidden orders", "Rule 11.9(g)(1)"),
  S3("Opting out of sliding", "Rule 11.9(g)"),
  S4("Return to the locking price", "Rule 11.9(g)(1)"),
  S5("A crossed hidden order", "Rule 11.9(g)(1)"),
  S6("A crossed slid order", ""),
  S7("A crossed odd lot", ""),
  S8("Bringing the book up to date", ""),
  O1("Book only", "Rule 11.9(c)(4)"),
  O2("Post Only", "Rule 11.9(c)(6)"),
  O3("Partial Post Only at Limit", "Rule 11.9(c)(7)"),
  O4("Intermarket sweep orders", "Rule 11.9(d)"),
  H1("The short sale trigger", "17 CFR 242.201"),
  H2("The short sale price test", "Rule 11.13"),
  H3("Short sale price sliding", "Rule 11.9(g)(2)"),
  H4("Resting short sales", "Rule 11.9(g)(2)"),
  H5("Short sales are not routed", "Rule 11.13(a)(2)"),
  H6("Short exempt", "Rule 11.19"),
  R1("Passes", "Rule 11.13(a)(2)"),
  R2("Routing tables", "Rules 11.13(a)(3) and 21.9(a)(2)"),
  R3("CYCLE", "Rules 11.13(a)(3) and 21.9(a)(2)(A)"),
  R4("Parallel D", "Rules 11.13(a)(3) and 21.9(a)(2)(B)"),
  R5("Parallel 2D", "Rules 11.13(a)(3) and 21.9(a)(2)(C)"),
  R6("Parallel T", "Rules 11.13(a)(3) and 21.9(a)(2)(D)"),
  R7("The balance", "Rules 11.13(a)(2) and 21.9(a)(1)"),
  R8("RECYCLE", "options Rule 21.9(a)(1)"),
  R9("Destination Specific", "Rules 11.13(a)(3) and 21.9(a)(2)(E)"),
  R10("Directed ISO", "Rules 11.13(a)(3) and 21.9(a)(2)(E)"),
  R11("Modified Directed ISO", "SR-BATS-2008-002"),
  R12("Children outstanding", ""),
  V1("Routing options", "Rule 21.9(a)"),
  V2("Option ticks and order types", ""),
  M1("Pegs", ""),
  M2("Discretion", ""),
  M3("Minimum quantity and FOK", ""),
  M4("Match trade prevention", "");

  private final String title;
  private final String citation;

  Rule(String title, String citation) {
    this.title = title;
    this.citation = citation;
  }

  public String title() {
    return title;
  }

  /** The exchange's rule number or the regulation; empty where the filings give none. */
  public String citation() {
    return citation;
  }
}
