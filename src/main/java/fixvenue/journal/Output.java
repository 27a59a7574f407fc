package fixvenue.journal;

import java.util.Arrays;

/** A growing buffer of the journal's primitives. */
final class Output {
  private byte[] bytes = new byte[1 << 16];
  private int size;

  byte[] array() {
    return bytes;
  }

  int size() {
    return size;
  }

  void resize(int newSize) {
    reserve(newSize - size);
    size = newSize;
  }

  /** Zigzag, then seven bits to a byte: small numbers of either sign are short. */
  void number(long value) {
    reserve(10);
    long rest = (value << 1) ^ (value >> 63);
    while ((rest & ~0x7FL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
  }

  void fixed(int value) {
    resize(size + Integer.BYTES);
    fixedAt(size - Integer.BYTES, value);
  }

  void fixedAt(int at, int value) {
    for (int i = 0; i < Integer.BYTES; i++) {
      bytes[at + i] = (byte) (value >>> (24 - 8 * i));
    }
  }

  void bytes(byte[] source) {
    reserve(source.length);
    System.arraycopy(source, 0, bytes, size, source.length);
    size += source.length;
  }

  /** A length and Latin-1 bytes, or a negated length and a number for each character. */
  void text(String text) {
    int start = size;
    int length = text.length();
    number(length);
    reserve(length);
    int seen = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      seen |= c;
      bytes[size + i] = (byte) c;
    }
    size += length;
    if (seen > 0xFF) {
      size = start;
      number(-length);
      text.chars().forEach(this::number);
    }
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }
}
