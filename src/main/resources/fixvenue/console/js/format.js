const COUNT = new Intl.NumberFormat("en-US");
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const CLOCK = new Intl.DateTimeFormat("en-GB", {
  timeZone: "America/New_York",
  timeStyle: "medium",
});

export const count = (number) => COUNT.format(number);

/** A size in at most five characters. */
export const brief = (size) => (size < 10_000 ? count(size) : SHORT.format(size));

/** "partially-filled" as "Partially filled". */
export const words = (word) => word.charAt(0).toUpperCase() + word.slice(1).replaceAll("-", " ");

/** The time of day in one of the API's times, which are New York's, to `places` of a second. */
export function timeOfDay(time, places = 3) {
  const [, seconds, fraction = ""] = /T([\d:]{8})(?:\.(\d+))?/.exec(time);
  return places ? `${seconds}.${fraction.padEnd(places, "0").slice(0, places)}` : seconds;
}

/** One of the API's times in epoch milliseconds, with the microseconds that Date would drop. */
export const millis = (time) => Date.parse(time) + Number(timeOfDay(time, 6).slice(-3)) / 1000;

export const newYorkTime = (epochMillis) => CLOCK.format(epochMillis);

export const decimals = (price) => price.length - price.indexOf(".") - 1;

export const sideClass = (side) => (side === "buy" ? "bid" : "ask");

export const sideName = (side) => (side === "short-exempt" ? "Exempt" : words(side));
