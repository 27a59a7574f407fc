package fixvenue.engine;

/** Counts since the start, and the inputs that now await the engine thread. */
public record EngineStats(int queueDepth, long commands, long batches, long journalBytes) {}
