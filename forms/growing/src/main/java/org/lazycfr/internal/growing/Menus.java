package org.lazycfr.internal.growing;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One player's menus. An infoset without one allows only its fallback. */
final class Menus {
  /**
   * An action that a response wants allowed.
   *
   * @param infoset its number, which may be a passing one. Only then is there a key.
   * @param kept the action that is allowed beside it if the infoset has no menu yet. Outside the
   *     restricted game that is the wish itself, since nothing rests on the fallback there.
   */
  record Wish(int infoset, String key, int action, int kept) {}

  private final int player;
  private final Fallback fallback;
  private final KnownInfosets known;
  private final List<Menu> all = new ArrayList<>();
  private @Nullable Menu[] byInfoset = {};

  Menus(int player, Fallback fallback, KnownInfosets known) {
    this.player = player;
    this.fallback = fallback;
    this.known = known;
  }

  @Nullable Menu at(int infoset) {
    return infoset >= 0 && infoset < byInfoset.length ? byInfoset[infoset] : null;
  }

  int[] allowedAt(int decision, Atlas atlas) {
    Menu menu = at(atlas.infoset(decision));
    return menu == null ? Odds.only(fallback.at(atlas, decision)).actions() : menu.actions;
  }

  /** Returns whether anything was new. */
  boolean grant(List<Wish> wishes) {
    int before = all.size();
    boolean grown = false;
    for (Wish wish : wishes) {
      grown |=
          menuOf(wish.infoset() < 0 ? wish.key() : known.key(wish.infoset()), wish.kept())
              .allow(wish.action());
    }
    return grown || all.size() > before;
  }

  /** The strategy of these menus, but with other odds at some. */
  SparseStrategy strategyWith(List<Menu> changed, List<Odds> changedOdds) {
    Odds[] odds = all.stream().map(menu -> menu.odds).toArray(Odds[]::new);
    for (int i = 0; i < changed.size(); i++) {
      odds[changed.get(i).number] = changedOdds.get(i);
    }
    return new SparseStrategy(
        all.stream().map(menu -> menu.infoset).toArray(KnownInfosets.Entry[]::new), odds, fallback);
  }

  void transfer(Words words) {
    for (int i = 0, size = words.transfer(all.size()); i < size; i++) {
      menuOf(words.transfer(words.restoring() ? "" : all.get(i).infoset.key), 0).transfer(words);
    }
  }

  private Menu menuOf(String key, int firstAction) {
    KnownInfosets.Entry infoset = known.add(player, key);
    Menu menu = at(infoset.number);
    if (menu == null) {
      menu = new Menu(infoset, all.size(), firstAction);
      all.add(menu);
      byInfoset = ObjectArrays.grow(byInfoset, infoset.number + 1);
      byInfoset[infoset.number] = menu;
    }
    return menu;
  }
}
