package fixvenue.control;

import fixvenue.config.Config;
import fixvenue.core.message.Command;
import fixvenue.engine.Engine;
import fixvenue.gateway.Gateway;
import fixvenue.street.Street;

/** What a running venue is made of. */
public record Parts(Config config, Engine engine, Gateway gateway, Street street) {
  /** Lists the configured instruments. One that is already listed stays as the operator left it. */
  public void listInstruments() {
    config
        .instruments()
        .forEach(instrument -> engine.execute(new Command.Define(instrument, true)));
  }
}
