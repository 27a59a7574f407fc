package fixvenue.core.model;

import java.util.HashSet;
import java.util.Set;

/** A child that the model has sent. It learns the identifier that the core gave the same child. */
final class ModelChild {
  final ModelOrder parent;
  final String venue;
  final long price;
  final int size;
  final Set<String> execIds = new HashSet<>();
  long id;
  int filled;

  ModelChild(ModelOrder parent, String venue, long price, int size) {
    this.parent = parent;
    this.venue = venue;
    this.price = price;
    this.size = size;
  }
}
