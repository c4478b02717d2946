package org.lazycfr.internal.form;

/**
 * The keys and labels of a compiled game's infosets, by the numbers that its solver has for them.
 */
public interface InfosetNames {
  String key(int player, int infoset);

  String label(int player, int infoset, int action);
}
