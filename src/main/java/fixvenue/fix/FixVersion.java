package fixvenue.fix;

import org.jspecify.annotations.Nullable;

/** The versions of FIX that the venue speaks. */
public enum FixVersion {
  FIX42("FIX.4.2", "FIX42.xml", "FIX42.xml"),
  FIX44("FIX.4.4", "FIX44.xml", "FIX44.xml"),
  FIX50SP2("FIXT.1.1", "FIXT11.xml", "FIX50SP2.xml");

  /** FIX 5.0 SP2, as tags 1128 and 1137 name it. */
  public static final String APPL_VER_ID = "9";

  private final String beginString;
  private final String transportFile;
  private final String applicationFile;

  FixVersion(String beginString, String transportFile, String applicationFile) {
    this.beginString = beginString;
    this.transportFile = transportFile;
    this.applicationFile = applicationFile;
  }

  /** The version with this tag 8, or null if we do not speak it. */
  public static @Nullable FixVersion of(String beginString) {
    for (FixVersion version : values()) {
      if (version.beginString.equals(beginString)) {
        return version;
      }
    }
    return null;
  }

  public String beginString() {
    return beginString;
  }

  /** The file name of the dictionary for the header and the session messages. */
  public String transportFile() {
    return transportFile;
  }

  /** The file name of the dictionary for application messages. */
  public String applicationFile() {
    return applicationFile;
  }
}
