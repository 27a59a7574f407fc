package fixvenue.fix;

/** The values of tag 35. */
public final class MsgTypes {
  public static final String HEARTBEAT = "0";
  public static final String TEST_REQUEST = "1";
  public static final String RESEND_REQUEST = "2";
  public static final String REJECT = "3";
  public static final String SEQUENCE_RESET = "4";
  public static final String LOGOUT = "5";
  public static final String LOGON = "A";
  public static final String NEW_ORDER = "D";
  public static final String CANCEL = "F";
  public static final String REPLACE = "G";
  public static final String STATUS_REQUEST = "H";
  public static final String MASS_STATUS_REQUEST = "AF";
  public static final String MASS_CANCEL = "q";
  public static final String EXECUTION_REPORT = "8";
  public static final String CANCEL_REJECT = "9";
  public static final String MASS_CANCEL_REPORT = "r";
  public static final String BUSINESS_REJECT = "j";
  public static final String MARKET_DATA_REQUEST = "V";
  public static final String SNAPSHOT = "W";
  public static final String INCREMENTAL_REFRESH = "X";
  public static final String MARKET_DATA_REJECT = "Y";
  public static final String SECURITY_DEFINITION_REQUEST = "c";
  public static final String SECURITY_DEFINITION = "d";
  public static final String SECURITY_LIST_REQUEST = "x";
  public static final String SECURITY_LIST = "y";
  public static final String SECURITY_STATUS_REQUEST = "e";
  public static final String SECURITY_STATUS = "f";
  public static final String TRADING_STATUS_REQUEST = "g";
  public static final String TRADING_STATUS = "h";

  private MsgTypes() {}
}
