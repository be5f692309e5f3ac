package dev.proxylint.read.java;

import java.util.Arrays;

/** A set of word keys, none of which is 0. Every word of every file passes through one. */
final class WordSet {
  private int[] table = new int[512];
  private int count;

  void add(int word) {
    int[] slots = table;
    int slot = (word ^ (word >>> 16)) & (slots.length - 1);
    while (slots[slot] != 0) {
      if (slots[slot] == word) {
        return;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = word;
    if (++count * 2 > slots.length) {
      table = new int[slots.length * 4];
      count = 0;
      for (int old : slots) {
        if (old != 0) {
          add(old);
        }
      }
    }
  }

  int[] sorted() {
    int[] found = new int[count];
    int next = 0;
    for (int word : table) {
      if (word != 0) {
        found[next++] = word;
      }
    }
    Arrays.sort(found);
    return found;
  }
}
