package ldplint.internal.net.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RecentValuesTest {
    private record Entry(long key, int value) {}

    @Property(tries = 20, seed = "646")
    void findsWhatASearchOfTheQueueFinds(@ForAll long seed) {
        Random random = new Random(seed);
        int keys = 1 + random.nextInt(300);
        RecentValues<Integer> values = new RecentValues<>();
        Deque<Entry> plain = new ArrayDeque<>();
        for (int step = 0; step < 1500; step++) {
            long key = (long) random.nextInt(keys) << (32 * random.nextInt(2));
            if (plain.isEmpty() || random.nextInt(5) < 3) {
                values.add(key, step);
                plain.add(new Entry(key, step));
            } else {
                assertThat(values.oldest()).isEqualTo(plain.remove().value());
                values.removeOldest();
            }
            List<Integer> same = plain.stream()
                    .filter(entry -> entry.key() == key)
                    .map(Entry::value)
                    .toList();
            assertThat(values.size()).isEqualTo(plain.size());
            assertThat(values.get(key)).isEqualTo(same.isEmpty() ? null : same.get(same.size() - 1));
            assertThat(values.all(key, 3)).isEqualTo(same.subList(Math.max(0, same.size() - 3), same.size()));
        }
    }
}
