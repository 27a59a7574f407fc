package fixvenue.core.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ListingsTest {
  private static final List<String> SYMBOLS =
      List.of("B", "A", "AA", "BRK.B", "ABCDEFGHIJ", "BBCDEFGHIJ", "ABCDEFGHIJK", "BBCDEFGHIJK");

  private final Listings listings = new Listings();

  ListingsTest() {
    SYMBOLS.forEach(symbol -> listings.add(Specimens.listing(symbol)));
  }

  @Test
  void findsEachSymbolAndKeepsTheirOrder() {
    assertThat(SYMBOLS.stream().map(symbol -> listings.find(symbol).symbol()))
        .containsExactlyElementsOf(SYMBOLS);
    assertThat(listings.all()).map(Listing::symbol).containsExactlyElementsOf(SYMBOLS);
  }

  @Test
  void findsASymbolThatWasAskedForJustBeforeItsListing() {
    assertThat(listings.find("NEW")).isNull();
    Listing listing = Specimens.listing("NEW");
    listings.add(listing);
    assertThat(listings.find("NEW")).isSameAs(listing);
  }

  @Test
  void findsSeveralAtOnceWithNullForTheUnlisted() {
    String[] asked = {"AA", "NEW", "ABCDEFGHIJK", "B"};
    assertThat(listings.findEach(asked, 3))
        .containsExactly(listings.find("AA"), null, listings.find("ABCDEFGHIJK"));
  }

  @Test
  void takesNoOtherTextForAListedSymbol() {
    for (char other = 0; other < 1024; other++) {
      for (String symbol : List.of("" + other, "A" + other, other + "A", other + "BCDEFGHIJ")) {
        assertThat(listings.find(symbol) != null).as(symbol).isEqualTo(SYMBOLS.contains(symbol));
      }
    }
    assertThat(listings.find("")).isNull();
  }
}
