package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberSettingsTest {
  @ParameterizedTest
  @CsvSource({
    "member,FIRM", "cancelOnDisconnect,true", "sliding,cancel-cross", "venueTags,true",
        "restatements,false",
    "maxOrderSize,5", "maxNotional,1000.50", "maxOpenOrders,7", "maxRate,9", "profile,strict",
    "dropCopy,fills", "dropCopyOf,'A,B'"
  })
  void aChangeTouchesItsOwnSettingOnly(String key, String value) {
    Map<String, String> expected = new HashMap<>(MemberSettings.DEFAULT.toMap());
    expected.put(key, value);
    assertThat(MemberSettings.DEFAULT.with(key, value).toMap()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "slidng,slide,unknown session setting 'slidng'",
    "sliding,never,sliding: 'never' is not one of slide",
    "maxOrderSize,0,maxOrderSize: '0' is not a whole number from 1",
    "maxNotional,-1,maxNotional: '-1' is negative",
    "maxRate,fast,maxRate: 'fast' is not a decimal number"
  })
  void aMistakeNamesItsKey(String key, String value, String message) {
    assertThatThrownBy(() -> MemberSettings.DEFAULT.with(key, value))
        .hasMessageStartingWith(message);
  }
}
