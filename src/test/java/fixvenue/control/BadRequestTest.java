package fixvenue.control;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadRequestTest extends SharedVenue {
  private static final List<String> STATE =
      List.of("instruments", "away", "away/INET/books/ABC", "routing-tables", "sessions");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          PUT instruments/NEW | {'priorClose': | 400 the body is not JSON at line 1
          PUT instruments/NEW | {} {} | 400 the body goes on after
          PUT instruments/NEW | [] | 400 expected keys with values, but found a list
          PUT instruments/NEW | {'priorclose': '1'} | 400 priorclose: unknown key; the keys are type, priorClose
          PUT instruments/NEW | {'roundLot': 1, 'roundLot': 2} | 400 roundLot: the key is given twice
          PUT instruments/NEW | {'priorClose': '1.0000001'} | 400 priorClose: expected a decimal of up to six places
          PUT instruments/NEW | {'priorClose': -1} | 400 priorClose: expected a decimal
          PUT instruments/NEW | {'priorClose': 1e999999999} | 400 priorClose: expected a decimal
          PUT instruments/NEW | {'priorClose': true} | 400 priorClose: expected a decimal
          PUT instruments/NEW | {'roundLot': 1.5} | 400 roundLot: expected a whole number
          PUT instruments/NEW | {'roundLot': [[[[[[[[[[1]]]]]]]]]]} | 400 roundLot[0][0]
          PUT instruments/NEW | {'type': 'option'} | 400 type: NEW is not an option
          PUT instruments/NEW | {'ticks': 'penny'} | 400 ticks: expected one of equity
          PUT instruments/%3Cb%3E | {} | 400 symbol: expected up to 24 letters
          PUT instruments/ABC/halt | {'active': 'true'} | 400 active: expected true or false, but found "true"
          PUT instruments/ABC/halt | `` | 400 active: expected true or false, but found nothing
          PUT instruments/NEW/halt | {'active': true} | 404
          POST instruments | nonsense | 400
          GET books/NEW | `` | 404 the symbol NEW is not listed
          GET books/ABC?depth=1 | `` | 400 depth: unknown query parameter
          GET orders?limit=0 | `` | 400 limit: expected a whole number from 1 to 10000
          GET orders?limit=1&limit=2 | `` | 400 limit: the query parameter is given twice
          GET orders/x | `` | 400 orderId: expected an identifier
          GET orders/7 | `` | 404 there is no order 7
          POST orders/cancel | {} | 400 give either
          POST orders/cancel | {'all': true, 'session': 'A'} | 400 give either
          POST trades/7/bust | `` | 404 there is no trade 7
          POST trades/7/correct | {} | 400 give a price
          POST children/7/write-off | `` | 404
          PUT clock | {'time': '2030-01-07T09:30:00'} | 400 time: expected a time with an offset
          PUT clock | {'time': '+999999-01-07T09:30:00Z'} | 400 time: expected a year
          PUT away/LSE/books/ABC | {} | 404
          PUT away/CBOE/books/ABC | {} | 400 CBOE trades options
          PUT away/INET/books/ABC | {'bids': [{'price': '9.995', 'size': 1}]} | 400 price 9.995 is off the tick
          PUT away/INET/books/ABC | {'bids': [{'price': '9.99'}]} | 400 bids[0].size: expected a whole number
          PUT away/INET/books/ABC | {'bids': [null]} | 400 bids[0].price: expected a decimal
          PUT away/INET/behavior | {'mode': 'sulk'} | 400 mode: expected one of normal, hold
          GET away/INET/orders?symbol=NEW | `` | 404 no such symbol
          POST away/INET/answers | {'symbol': 'ABC', 'child': 1, 'size': 5} | 400 a fill needs both
          PUT away/LSE/self-help | {'active': true} | 404
          PUT routing-tables/equity/X | {'venues': []} | 400 strategy: expected one of C, D, 2, T
          PUT routing-tables/equity/C | {} | 400 venues: expected a list
          PUT routing-tables/equity/C | {'venues': ['CBOE']} | 400 CBOE is not an away venue of this market
          PUT sessions/A/settings | {'venueTags': true, 'sliding': 'x'} | 400 sliding:
          PUT sessions/A%0AB/disabled | {'active': true} | 400
          POST sessions/A/drop | `` | 404 there is no session A
          POST market/generator | {'symbols': ['NEW']} | 404
          POST certification/skip | `` | 409 no certification is running
          GET nothing | `` | 404 there is no GET /api/nothing
          DELETE clock | `` | 405 there is no DELETE /api/clock; use GET, PUT, HEAD
          """)
  void aBadRequestIsToldWhyAndChangesNothing(String call, String body, String error) {
    List<JsonNode> before = STATE.stream().map(API::get).toList();
    String[] words = call.split(" ", 2);

    assertThat(API.call(words[0], words[1], body).error()).startsWith(error);

    assertThat(STATE.stream().map(API::get)).containsExactlyElementsOf(before);
  }
}
