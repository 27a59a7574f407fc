package fixvenue.core.order;

/** Builds {@link Instructions}, from the defaults. */
public final class InstructionsBuilder {
  private OrderType type = OrderType.LIMIT;
  private TimeInForce timeInForce = TimeInForce.DAY;
  private long expireTime;
  private Handling handling = Handling.ROUTABLE;
  private boolean iso;
  private String destination = "";
  private Strategy strategy = Strategy.PARALLEL_D;
  private Balance balance = Balance.REPEAT_THEN_POST;
  private Recycle recycle = Recycle.NEVER;
  private boolean hidden;
  private Sliding sliding = Sliding.SLIDE;
  private int maxRemovePercent;
  private int maxFloor;
  private int minQuantity;
  private long discretion;
  private long pegOffset;
  private Prevention prevention = Prevention.NONE;

  InstructionsBuilder() {}

  public InstructionsBuilder type(OrderType value) {
    type = value;
    return this;
  }

  public InstructionsBuilder timeInForce(TimeInForce value) {
    timeInForce = value;
    return this;
  }

  public InstructionsBuilder expireTime(long value) {
    expireTime = value;
    return this;
  }

  public InstructionsBuilder handling(Handling value) {
    handling = value;
    return this;
  }

  public InstructionsBuilder iso(boolean value) {
    iso = value;
    return this;
  }

  public InstructionsBuilder destination(String value) {
    destination = value;
    return this;
  }

  public InstructionsBuilder strategy(Strategy value) {
    strategy = value;
    return this;
  }

  public InstructionsBuilder balance(Balance value) {
    balance = value;
    return this;
  }

  public InstructionsBuilder recycle(Recycle value) {
    recycle = value;
    return this;
  }

  public InstructionsBuilder hidden(boolean value) {
    hidden = value;
    return this;
  }

  public InstructionsBuilder sliding(Sliding value) {
    sliding = value;
    return this;
  }

  public InstructionsBuilder maxRemovePercent(int value) {
    maxRemovePercent = value;
    return this;
  }

  public InstructionsBuilder maxFloor(int value) {
    maxFloor = value;
    return this;
  }

  public InstructionsBuilder minQuantity(int value) {
    minQuantity = value;
    return this;
  }

  public InstructionsBuilder discretion(long value) {
    discretion = value;
    return this;
  }

  public InstructionsBuilder pegOffset(long value) {
    pegOffset = value;
    return this;
  }

  public InstructionsBuilder prevention(Prevention value) {
    prevention = value;
    return this;
  }

  public Instructions build() {
    return new Instructions(
        type,
        timeInForce,
        expireTime,
        handling,
        iso,
        destination,
        strategy,
        balance,
        recycle,
        hidden,
        sliding,
        maxRemovePercent,
        maxFloor,
        minQuantity,
        discretion,
        pegOffset,
        prevention);
  }
}
