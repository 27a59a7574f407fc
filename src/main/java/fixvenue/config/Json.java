package fixvenue.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import fixvenue.config.Value.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a request's body. Numbers stay text until they are asked for, so that they stay exact. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final int DEEPEST = 8;
  private static final int MOST_VALUES = 100_000;

  private final JsonParser parser;
  private int values;

  private Json(JsonParser parser) {
    this.parser = parser;
  }

  /**
   * The value in {@code body}, which is absent if the body is empty.
   *
   * @throws BadFileException if it is not JSON
   */
  public static Value read(byte[] body) {
    try (JsonParser parser = FACTORY.createParser(body)) {
      if (parser.nextToken() == null) {
        return Value.scalar(Place.REQUEST, Kind.ABSENT, "");
      }
      Value value = new Json(parser).value(Place.REQUEST, 0);
      if (parser.nextToken() != null) {
        throw Place.REQUEST.fault("the body goes on after its JSON value");
      }
      return value;
    } catch (JsonProcessingException malformed) {
      JsonLocation at = malformed.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      String why =
          malformed
              .getOriginalMessage()
              .replaceAll("(?s) \\((start marker|for \\w+ starting) .*", "");
      throw Place.REQUEST.fault("the body is not JSON" + where + ": " + why);
    } catch (IOException undecodable) {
      throw Place.REQUEST.fault("the body is not JSON: " + undecodable.getMessage());
    }
  }

  private Value value(Place place, int depth) throws IOException {
    if (depth > DEEPEST || ++values > MOST_VALUES) {
      throw place.fault("the body nests too deeply, or has over " + MOST_VALUES + " values");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> mapping(place, depth);
      case START_ARRAY -> list(place, depth);
      case VALUE_STRING -> Value.scalar(place, Kind.TEXT, parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          Value.scalar(place, Kind.NUMBER, parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> Value.scalar(place, Kind.BOOLEAN, parser.getText());
      default -> Value.scalar(place, Kind.ABSENT, "");
    };
  }

  private Value mapping(Place place, int depth) throws IOException {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (String key; (key = parser.nextFieldName()) != null; ) {
      parser.nextToken();
      Value value = value(place.key(key, 0), depth + 1);
      if (entries.put(key, value) != null) {
        throw value.fault("the key is given twice");
      }
    }
    return Value.mapping(place, entries);
  }

  private Value list(Place place, int depth) throws IOException {
    List<Value> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(place.item(items.size(), 0), depth + 1));
    }
    return Value.list(place, items);
  }
}
