package fixvenue.audit;

import static fixvenue.audit.Sample.order;
import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  @Test
  void hasARowForEachOrderAndEachSideOfATrade() {
    Sample day =
        new Sample().send(order("MAKER s sell 100 10.01"), order("BROKER =b buy 300 10.02"));
    long trade = day.last(Event.Filled.class).fill().tradeId();
    day.send(new Command.Correct(trade, Sample.price("10.02"), 80));
    day.send(Sample.replace("BROKER", "b2", "=b", 250), order("BROKER x buy 100 10.001"));

    Export export = new Export(day);

    assertThat(export.orders().map(row -> columns(row, 3)))
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .startsWith(
                        "\"MAKER\",\"s\",\"s\",\"ABC\",sell,100,10.01,\"Day, Book only\",cancelled,80,10.02,0,20,"),
            row ->
                assertThat(row)
                    .startsWith(
                        "\"BROKER\",\"b2\",\"'=b\",\"ABC\",buy,250,10.02,\"Day, Book only\",partially-filled,80,10.02,150,20,X7,"),
            row ->
                assertThat(row)
                    .startsWith(
                        "\"BROKER\",\"x\",\"x\",\"ABC\",buy,100,10.001,\"Day, Book only\",rejected,0,,0,0,Q1,"));
    assertThat(export.trades().map(row -> columns(row, 5)))
        .containsExactly(
            "\"BROKER\",\"'=b\",\"ABC\",buy,80,10.02,removed,,0.20,corrected,X1",
            "\"MAKER\",\"s\",\"ABC\",sell,80,10.02,added,,-0.192,corrected,X1");
  }

  @Test
  void aRoutedOrdersLastWordIsItsFillAndNotItsChildsEnd() {
    Sample day =
        new Sample()
            .send(
                Sample.quote("INET", "9.90", "10.01"),
                order("BROKER b buy 100 10.01", Instructions.builder()))
            .answer(100);

    assertThat(new Export(day).orders())
        .singleElement()
        .asString()
        .endsWith("R1,\"filled at 10.01 on INET\"");
  }

  @Test
  void everyRowHasTheHeadingsColumns() {
    Sample day =
        new Sample().send(order("MAKER s,\"1 sell 100 10.01"), order("BROKER b buy 100 10.01"));
    day.send(new Command.BadOrder(Sample.request("BROKER", "x"), "", Reason.INVALID, "a, b"));
    Export export = new Export(day);

    assertThat(export.orders())
        .hasSize(3)
        .allMatch(row -> commas(row) == commas(Export.ORDER_COLUMNS));
    assertThat(export.trades())
        .hasSize(2)
        .allMatch(row -> commas(row) == commas(Export.TRADE_COLUMNS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "00123", "1E5", "1-2", "MAR1", "true"})
  void whatASpreadsheetWouldActOnIsMarkedAsText(String value) {
    assertThat(Export.text(value)).isEqualTo("\"'" + value + "\"");
  }

  @Test
  void quotesLineBreaksAndSemicolonsStayInTheirCell() {
    assertThat(Export.text("a\"b\r\n=1")).isEqualTo("\"a\"\"b\\x0d\\x0a=1\"");
    assertThat(Export.text("a;=1;b")).isEqualTo("\"a;'=1;b\"");
    assertThat(Export.text("MARKET")).isEqualTo("\"MARKET\"");
  }

  private static String columns(String row, int from) {
    return row.split(",", from + 1)[from];
  }

  private static long commas(String row) {
    return row.replaceAll("\"[^\"]*\"", "").chars().filter(c -> c == ',').count();
  }
}
