package fixvenue.core.rules;

import fixvenue.core.order.Reason;
import fixvenue.core.order.Term;
import org.jspecify.annotations.Nullable;

/** Why a request is rejected, and the part of it at fault if there is one. */
public record Problem(Reason reason, @Nullable Term term, String detail) {
  static Problem invalid(Term term, String detail) {
    return new Problem(Reason.INVALID, term, detail);
  }
}
