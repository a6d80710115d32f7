package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.proofload.planning.system.Equipment.Stand;

/** The random changes by which a search goes from one layout to the next. */
final class LayoutMoves {
    private final SearchSpace space;
    private final double[] usualEffects;
    private final Random random;

    /** @param usualEffects about what each section needs */
    LayoutMoves(SearchSpace space, double[] usualEffects, Random random) {
        this.space = space;
        this.usualEffects = usualEffects;
        this.random = random;
    }

    /** Each position is aimed at the section that those before it have loaded least. */
    TestLayout first() {
        TestLayout layout = new TestLayout(List.of(aimedAt(random.nextInt(usualEffects.length))));
        while (layout.positions().size() < space.mostPositions()) {
            layout = layout.with(layout.positions().size(), aimedAt(leastLoaded(layout)));
        }
        return layout;
    }

    /** Null if the change that was drawn is impossible. */
    @Nullable
    TestLayout next(TestLayout layout) {
        int count = layout.positions().size();
        int k = random.nextInt(count);
        LoadedPosition position = layout.positions().get(k);
        int move = random.nextInt(100);
        if (move < 3) {
            return count > 1 ? layout.without(k) : null;
        }
        if (move < 13) {
            int index = random.nextInt(Math.min(count + 1, space.mostPositions()));
            TestLayout others = index < count ? layout.without(index) : layout;
            return layout.with(
                    index, aimedAt(random.nextBoolean() ? leastLoaded(others) : random.nextInt(usualEffects.length)));
        }
        if (move < 33) {
            return layout.with(k, position.at(position.axle() * StrictMath.exp(stride(0.003, 0.2))));
        }
        if (move < 38) {
            // The measures take the largest axle and position, so a load is often best where it equals another.
            LoadedPosition other = layout.positions().get(random.nextInt(count));
            double axle = random.nextBoolean() ? other.axle() : position.axle() * other.load() / position.load();
            return other.equals(position) ? null : layout.with(k, position.at(axle));
        }
        LoadedPosition moved = move < 48 ? recounted(position) : shifted(position, move < 60);
        return moved == null ? null : layout.with(k, moved);
    }

    /** Of either sign, and as likely in one order of magnitude as in another. */
    private double stride(double least, double most) {
        return (random.nextBoolean() ? least : -least) * StrictMath.pow(most / least, random.nextDouble());
    }

    private int leastLoaded(TestLayout layout) {
        double[] effects = layout.effects(usualEffects.length);
        int least = 0;
        for (int i = 1; i < effects.length; i++) {
            least = effects[i] / usualEffects[i] < effects[least] / usualEffects[least] ? i : least;
        }
        return least;
    }

    /** Equipment where it does most for a section, under the load which that section needs. */
    private LoadedPosition aimedAt(int section) {
        Equipment kind = space.equipment().get(random.nextInt(space.equipment().size()));
        List<Stand> stands = new ArrayList<>();
        for (int wanted = 1 + random.nextInt(kind.count); wanted > 0; wanted--) {
            addBest(kind, stands, section);
        }
        LoadedPosition unit = new LoadedPosition(kind, stands, 1);
        return unit.at(unit.effect(section) > 0 ? usualEffects[section] / unit.effect(section) : kind.greatestAxle);
    }

    /** Adds nothing if there is no room. */
    private static void addBest(Equipment kind, List<Stand> stands, int section) {
        Stand best = null;
        for (Stand stand : kind.stands) {
            if ((best == null || stand.effects[section] > best.effects[section]) && kind.hasRoom(stands, stand)) {
                best = stand;
            }
        }
        if (best != null) {
            stands.add(best);
        }
    }

    /** With one more or one fewer of its equipment. */
    private @Nullable LoadedPosition recounted(LoadedPosition position) {
        List<Stand> stands = new ArrayList<>(position.stands());
        if (stands.size() > 1 && (stands.size() == position.equipment().count || random.nextBoolean())) {
            stands.remove(random.nextInt(stands.size()));
        } else {
            addBest(position.equipment(), stands, random.nextInt(usualEffects.length));
        }
        return stands.size() == position.stands().size() ? null : rearranged(position, stands);
    }

    /** With one piece of its equipment elsewhere, or all of them by the same distance. */
    private @Nullable LoadedPosition shifted(LoadedPosition position, boolean together) {
        Equipment kind = position.equipment();
        int steps = (int) stride(1, kind.stands.size());
        int one = random.nextInt(position.stands().size());
        List<Stand> stands = new ArrayList<>();
        for (Stand stand : position.stands()) {
            int index = stand.index + (together || stands.size() == one ? steps : 0);
            if (index < 0 || index >= kind.stands.size() || !kind.hasRoom(stands, kind.stands.get(index))) {
                return null;
            }
            stands.add(kind.stands.get(index));
        }
        return rearranged(position, stands);
    }

    /** It keeps its axle load, or the effect on the section that it loads most. */
    private LoadedPosition rearranged(LoadedPosition before, List<Stand> stands) {
        LoadedPosition after = new LoadedPosition(before.equipment(), stands, before.axle());
        return random.nextBoolean() ? after : after.at(before.axle() * utilisation(before) / utilisation(after));
    }

    private double utilisation(LoadedPosition position) {
        double most = 1e-9;
        for (int i = 0; i < usualEffects.length; i++) {
            most = Math.max(most, position.effect(i) / usualEffects[i]);
        }
        return most;
    }
}
