package fixvenue.script.message;

/** One tag and its value, as on the wire. */
public record Field(int tag, String value) {
  @Override
  public String toString() {
    return tag + "=" + value;
  }
}
