package fixvenue.script;

import static java.util.Objects.requireNonNull;

import fixvenue.fix.Dictionaries;
import fixvenue.fix.FixVersion;
import fixvenue.fix.Tags;
import fixvenue.script.message.FixText;
import fixvenue.script.stage.Evidence;
import java.util.Map;
import java.util.stream.Collectors;
import quickfix.DataDictionary;
import quickfix.FieldException;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.InvalidMessage;
import quickfix.Message;

/**
 * Reads a message as a QuickFIX/J client would, with the venue's dictionaries and every check on.
 */
final class StrictReader {
  private static final Map<String, DataDictionary> DICTIONARIES =
      Dictionaries.FILES.stream().collect(Collectors.toMap(file -> file, Dictionaries::load));

  private StrictReader() {}

  static void validate(Evidence evidence) {
    FixText fields = FixText.parse(evidence.wire());
    FixVersion version =
        requireNonNull(FixVersion.of(fields.get(Tags.BEGIN_STRING)), evidence::toString);
    DataDictionary transport = DICTIONARIES.get(version.transportFile());
    DataDictionary application =
        FixText.isSessionType(fields.type())
            ? transport
            : DICTIONARIES.get(version.applicationFile());
    try {
      Message message = new Message(evidence.wire(), transport, application, true);
      if (message.getException() != null) {
        throw message.getException();
      }
      application.validate(message, !application.equals(transport));
    } catch (InvalidMessage
        | FieldException
        | FieldNotFound
        | IncorrectDataFormat
        | IncorrectTagValue e) {
      throw new AssertionError("the dictionary refuses " + evidence + ": " + e, e);
    }
  }
}
