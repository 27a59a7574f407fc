package fixvenue.simulator;

/** Shares that changed hands at one price. */
record Trade(long price, int size) {}
